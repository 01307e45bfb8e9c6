using Goban.Rules;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>What a game's first node says about all of it.</summary>
internal sealed class GameRoot
{
    public const int DefaultSide = 19;

    public GameRoot(PropertyReader reader)
    {
        int game = 1;
        while (reader.NextProperty())
        {
            switch (reader.Name)
            {
                case Property.GM:
                    game = reader.Number(0);
                    break;
                case Property.SZ when reader.Number(0) >= 0:
                    Width = reader.Number(0);
                    Height = reader.Number(1) >= 0 ? reader.Number(1) : Width;
                    break;
                case Property.HA:
                    Handicap = reader.Number(0);
                    break;
                case Property.CA:
                    Label = new CharsetLabel(reader.ShortValue());
                    break;
            }
        }

        if (game > 1)
        {
            Refusal = "it is not a game of Go (GM is " + game.ToString() + ")";
        }
        else if (Width is < 1 or > Point.MaxSide || Height is < 1 or > Point.MaxSide)
        {
            Refusal = "its board size is " + Width.ToString() + "x" + Height.ToString() + ", and SGF allows 1 to 52";
            Width = Height = DefaultSide;
        }
    }

    public int Width { get; } = DefaultSide;

    public int Height { get; } = DefaultSide;

    public int Handicap { get; }

    /// <summary>What CA claims, or null without one.</summary>
    public CharsetLabel? Label { get; }

    /// <summary>Why the game cannot be played, or null.</summary>
    public string? Refusal { get; }
}
