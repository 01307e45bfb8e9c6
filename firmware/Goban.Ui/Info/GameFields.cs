using Goban.Input;
using Goban.Rules;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The fields for komi, time limit and rank.</summary>
internal static class GameFields
{
    private const int LargestKomi = 300;
    private const int LongestHours = 24;
    private const int WeakestKyu = 30;
    private const int StrongestDan = 9;

    /// <param name="halves">The komi in half points, which is also what <paramref name="take"/> is given.</param>
    /// <param name="remove">What an empty text does, or null to refuse one.</param>
    public static Screen Komi(Shell shell, int halves, NumberHandler take, Act? remove = null)
    {
        var dial = new Dial("", -LargestKomi, LargestKomi, halves, Scoring.Format);
        return new DialField(shell, "Komi", [dial], () => dial.Text, text =>
        {
            if (remove != null && text.Trim() == "")
            {
                remove();
                return null;
            }

            if (!Numbers.TryParseHalves(text, out int komi) || komi < -LargestKomi || komi > LargestKomi)
            {
                return "Komi must be from -150 to 150, in whole or half points";
            }

            take(komi);
            return null;
        });
    }

    /// <summary>Its text is seconds, as in SGF's TM, and is empty for no limit. Hours and minutes may be typed as 1:30.</summary>
    public static Screen TimeLimit(Shell shell, string title, string current, TextHandler take)
    {
        int seconds = Seconds(current);
        var hours = new Dial("Hours", 0, LongestHours, seconds / 3600);
        var minutes = new Dial("Minutes", 0, 59, seconds / 60 % 60, Numbers.TwoDigits);
        return new DialField(shell, title, [hours, minutes], () => hours.Text + ":" + minutes.Text, text =>
        {
            int limit = text.Trim() == "" ? 0 : Seconds(text);
            if (limit < 0)
            {
                return title + " must be seconds, or hours and minutes such as 1:30";
            }

            take(limit == 0 && text.Trim() != "0" ? "" : limit.ToString());
            return null;
        });
    }

    /// <summary>Words a TM value for the player, or returns it as it is if it is no whole number of minutes.</summary>
    public static string DescribeTime(string value)
    {
        int seconds = Seconds(value);
        return seconds <= 0 ? value
            : seconds % 60 != 0 ? seconds.ToString() + " s"
            : seconds < 3600 ? (seconds / 60).ToString() + " min"
            : (seconds / 3600).ToString() + " h " + Numbers.TwoDigits(seconds / 60 % 60);
    }

    /// <summary>One dial runs from 30 kyu through the dans to 9 dan professional.</summary>
    public static Screen Rank(Shell shell, string title, string current, TextHandler take)
    {
        int rank = 2 * StrongestDan;
        while (rank >= -WeakestKyu && RankName(rank) != current)
        {
            rank--;
        }

        var dial = new Dial("", -WeakestKyu, 2 * StrongestDan, rank < -WeakestKyu ? 0 : rank, value => value == 0 ? "-" : RankName(value));
        return new DialField(shell, title, [dial], () => RankName(dial.Value), Always(take), current);
    }

    public static Acceptor Always(TextHandler take) => text =>
    {
        take(text);
        return null;
    };

    private static string RankName(int rank) =>
        rank < 0 ? (-rank).ToString() + "k" : rank == 0 ? "" : rank <= StrongestDan ? rank.ToString() + "d" : (rank - StrongestDan).ToString() + "p";

    /// <returns>-1 if the text is no time.</returns>
    private static int Seconds(string text)
    {
        string[] parts = Words.Split(text, ':');
        if (parts.Length == 1)
        {
            return Numbers.TryParseHalves(text, out int halves) && halves >= 0 ? halves / 2 : -1;
        }

        return parts.Length == 2 && Numbers.TryParse(parts[0], out int hours) && hours is >= 0 and <= LongestHours
            && Numbers.TryParse(parts[1], out int minutes) && minutes is >= 0 and < 60 ? (hours * 3600) + (minutes * 60) : -1;
    }
}
