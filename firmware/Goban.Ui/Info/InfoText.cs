using Goban.Game;
using Goban.Sgf;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Game information in words for the player.</summary>
internal static class InfoText
{
    /// <summary>Returns as much of a value as a row of a menu can show.</summary>
    public static string Short(GameInfo info, Property name) => name == Property.KM ? info.Get(name) : Utf16.FirstLine(info.Read(name));

    /// <summary>Returns players, ranks, handicap, komi and result, or an empty string if none is set.</summary>
    /// <param name="separator">Stands between handicap, komi and result.</param>
    public static string Basic(GameInfo info, string separator)
    {
        string players = Join(Player(info, "Black: ", Property.PB, Property.BR), "\n", Player(info, "White: ", Property.PW, Property.WR));
        string terms = Join(Setting("Handicap ", Short(info, Property.HA)), separator, Setting("Komi ", Short(info, Property.KM)));
        string result = Short(info, Property.RE);
        return Join(players, "\n", Join(terms, separator, result == "" ? "" : "Result " + result));
    }

    private static string Player(GameInfo info, string colour, Property name, Property rank)
    {
        string player = Join(Short(info, name), " ", Short(info, rank));
        return player == "" ? "" : colour + player;
    }

    private static string Setting(string label, string value) => value is "" or "0" ? "" : label + value;

    private static string Join(string one, string separator, string other) => one == "" || other == "" ? one + other : one + separator + other;
}
