using Goban.Game;
using Goban.Sgf;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Game information in words for the player.</summary>
internal static class InfoText
{
    private const int ShortLength = 28;

    /// <summary>Returns the start of a value. A menu holds a page of these at once.</summary>
    public static string Short(GameInfo info, Property name)
    {
        if (name == Property.KM)
        {
            return info.Get(name);
        }

        ITextSource text = info.Read(name);
        string start = CodePoints.FirstLine(text, ShortLength);
        return text.Position < text.End ? start + "…" : start;
    }

    /// <summary>Returns players, ranks, handicap, komi and result, a line each, or an empty string if none is set.</summary>
    public static string Basic(GameInfo info)
    {
        string players = Join(Named("Black: ", Player(info, Property.PB, Property.BR)), "\n", Named("White: ", Player(info, Property.PW, Property.WR)));
        return Join(Join(players, "\n", Terms(info, "\n")), "\n", Named("Result ", Short(info, Property.RE)));
    }

    /// <summary>Returns the same in few words, to lie over the board. It leaves out the result, for those who open a game to guess it.</summary>
    public static string Summary(GameInfo info)
    {
        string players = Join(Player(info, Property.PB, Property.BR), " - ", Player(info, Property.PW, Property.WR));
        return Join(players, ", ", Terms(info, ", "));
    }

    private static string Player(GameInfo info, Property name, Property rank) => Join(Short(info, name), " ", Short(info, rank));

    private static string Terms(GameInfo info, string separator) =>
        Join(Term("Handicap ", Short(info, Property.HA)), separator, Term("Komi ", Short(info, Property.KM)));

    private static string Term(string label, string value) => Named(label, value == "0" ? "" : value);

    private static string Named(string label, string value) => value == "" ? "" : label + value;

    private static string Join(string one, string separator, string other) => one == "" || other == "" ? one + other : one + separator + other;
}
