using SDL;

namespace Goban.Simulator.Window;

/// <summary>A rectangle of the window.</summary>
internal readonly record struct Box(float X, float Y, float Width, float Height)
{
    public float Right => X + Width;

    public float Bottom => Y + Height;

    public float Middle => Y + (Height / 2);

    public bool Contains(float x, float y) => x >= X && x < Right && y >= Y && y < Bottom;

    public Box Grown(float margin) => new(X - margin, Y - margin, Width + (2 * margin), Height + (2 * margin));

    /// <summary>A box of this size in the middle, starting on a whole pixel.</summary>
    public Box Centred(float width, float height) =>
        new(MathF.Round(X + ((Width - width) / 2)), MathF.Round(Y + ((Height - height) / 2)), width, height);

    /// <summary>The same on whole pixels, which keeps edges sharp.</summary>
    public SDL_FRect ToSdl() => new() { x = MathF.Round(X), y = MathF.Round(Y), w = MathF.Round(Width), h = MathF.Round(Height) };
}
