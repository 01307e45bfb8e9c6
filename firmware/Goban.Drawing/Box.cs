namespace Goban.Drawing;

/// <summary>A rectangle of pixels. It is a class that is set anew, because a struct is allocated whenever it is passed.</summary>
internal sealed class Box
{
    public int X;
    public int Y;
    public int Width;
    public int Height;

    public int Right => X + Width;

    public int Bottom => Y + Height;

    public void Set(int x, int y, int width, int height)
    {
        X = x;
        Y = y;
        Width = width;
        Height = height;
    }

    public bool Meets(int x, int y, int width, int height) =>
        y < Y + Height && Y < y + height && x < X + Width && X < x + width;
}
