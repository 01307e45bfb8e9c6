using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>The terms of a game that is to begin. Its texts are ASCII without brackets, and empty ones are left out.</summary>
/// <param name="komi">In half points.</param>
internal sealed class NewGame(int width, int height, int handicap, int komi)
{
    /// <summary>How the name of the computer as a player starts.</summary>
    public const string ComputerName = "Computer ";

    public readonly int Width = width;
    public readonly int Height = height;
    public readonly int Handicap = handicap;
    public readonly int Komi = komi;

    public string Rules = "";
    public string Date = "";
    public string BlackName = "";
    public string WhiteName = "";
    public TimeControl? Time;

    /// <summary>The handicap stones that this board has places for.</summary>
    public int Stones => Goban.Rules.Handicap.Count(Width, Height, Handicap);

    public void WriteRoot(NodeDraft draft)
    {
        draft.Put(";GM[1]FF[4]CA[UTF-8]AP[GobanDevice:1]SZ[" + Width.ToString() + (Width == Height ? "]" : ":" + Height.ToString() + "]"));
        draft.Put(Value("KM", Scoring.Format(Komi)) + Value("RU", Rules) + Value("PB", BlackName) + Value("PW", WhiteName) + Value("DT", Date));
        draft.Put(Value("HA", Handicap >= 2 ? Handicap.ToString() : ""));
        draft.Put(Time == null ? "" : Value("TM", Time.Main.ToString()) + Value("OT", Time.Overtime));
        for (int i = 0, stones = Stones; i < stones; i++)
        {
            draft.Put(i == 0 ? "AB" : "");
            draft.PutPointValue(EditScope.ToSgf(Goban.Rules.Handicap.PointOf(Width, Height, stones, i)));
        }

        draft.Put('\n');
    }

    private static string Value(string name, string text) => text == "" ? "" : name + "[" + text + "]";
}
