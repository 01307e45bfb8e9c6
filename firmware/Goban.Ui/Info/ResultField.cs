using Goban.Input;
using Goban.Rules;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Guided entry of a game's result, as SGF's RE spells it.</summary>
internal static class ResultField
{
    // The first dial runs through these, and the second through the reasons and then the margins in half points.
    private const string Outcomes = "Black|White|Draw|Void|Unknown|Not set";
    private const string OutcomeValues = "B+|W+|0|Void|?|";
    private const string Reasons = "Unknown|Forfeit|Time|Resign";
    private const string ReasonValues = "|F|T|R";
    private const int Resign = 0;
    private const int FirstReason = -3;
    private const int LargestMargin = 1600;

    public static Screen For(Shell shell, string title, string current, TextHandler take)
    {
        bool hasWinner = HasWinner(current);
        int outcome = current == "Draw" ? 2 : IndexIn(OutcomeValues, hasWinner ? current.Substring(0, 2) : current);
        var winner = new Dial("Winner", 0, 5, current == "" || outcome < 0 ? 0 : outcome, index => Part(Outcomes, index));
        var by = new Dial("By", FirstReason, LargestMargin, hasWinner ? MarginOf(current.Substring(2)) : Resign, margin => Margin(Reasons, margin));
        return new DialField(
            shell,
            title,
            [winner, by],
            () => Part(OutcomeValues, winner.Value) + (winner.Value < 2 ? Margin(ReasonValues, by.Value) : ""),
            text =>
            {
                take(text);
                if (!IsValid(text))
                {
                    shell.Tell("Kept, but other programs expect a result such as B+R, W+5.5 or 0");
                }

                return null;
            },
            current);
    }

    private static bool HasWinner(string result) => result.StartsWith("B+") || result.StartsWith("W+");

    private static bool IsValid(string result)
    {
        if (!HasWinner(result))
        {
            return result == "Draw" || IndexIn(OutcomeValues, result) >= 0;
        }

        string by = result.Substring(2);
        return IndexIn(Reasons, by) > 0 || IndexIn(ReasonValues, by) >= 0 || by.Trim("0123456789".ToCharArray()) is "" or ".";
    }

    private static int MarginOf(string by)
    {
        int reason = IndexIn(ReasonValues, by == "" ? "" : by.Substring(0, 1));
        return reason >= 0 ? FirstReason + reason : Numbers.TryParseHalves(by, out int halves) ? halves : Resign;
    }

    private static string Margin(string reasons, int margin) => margin > Resign ? Scoring.Format(margin) : Part(reasons, margin - FirstReason);

    private static string Part(string list, int index) => Words.Split(list, '|')[index];

    private static int IndexIn(string list, string part) => Words.IndexOf(Words.Split(list, '|'), part);
}
