using Goban.Game;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>How a game against the computer is set up.</summary>
/// <param name="player">The colour that the player takes.</param>
internal sealed class Terms(int width, int height, int handicap, Stone player, int level)
{
    // In half points, as Chinese rules have them.
    public const int EvenKomi = 15;
    public const int HandicapKomi = 1;

    public readonly int Handicap = handicap;
    public readonly Stone Player = player;
    public readonly int Level = level;

    public int Komi = handicap == 0 ? EvenKomi : HandicapKomi;
    public TimeControl? Time;

    public string Summary => "level " + Level.ToString() + (Handicap >= 2 ? ", " + Handicap.ToString() + " stones" : "");

    /// <summary>Area is counted, so that a beginner loses nothing by playing on until every stone is plainly dead.</summary>
    public NewGame Game => new(width, height, Handicap, Komi)
    {
        Rules = "Chinese",
        Time = Time,
        BlackName = Player == Stone.White ? NameOf(Level) : "",
        WhiteName = Player == Stone.Black ? NameOf(Level) : "",
    };

    public static string NameOf(int level) => NewGame.ComputerName + level.ToString();

    /// <summary>Returns the terms that a result suggests. Stones are given only below the lowest level, or above the highest.</summary>
    /// <param name="winner"><see cref="Stone.None"/> for a draw.</param>
    public Terms After(Stone winner)
    {
        int harder = winner == Stone.None ? 0 : winner == Player ? 1 : -1;
        Stone next = Player;
        int stones = Handicap;
        int level = Level;
        if (harder != 0 && stones > 0 && (harder > 0) == (Player == Stone.Black))
        {
            stones = stones > 2 ? stones - 1 : 0;
        }
        else if (level + harder is >= Engine.Level.Lowest and <= Engine.Level.Highest)
        {
            level += harder;
        }
        else if (Rules.Handicap.Count(width, height, stones < 2 ? 2 : stones + 1) > 0)
        {
            stones = stones < 2 ? 2 : stones + 1;
            next = harder < 0 ? Stone.Black : Stone.White;
        }

        var terms = new Terms(width, height, stones, next, level);
        terms.Komi = stones == Handicap ? Komi : terms.Komi;
        return terms;
    }
}
