using Goban.Input;
using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Guided entry of a date as SGF's DT spells it. The day, the month or all of it may be left out.</summary>
internal static class DateField
{
    private const string LeftOut = "-";
    private const int NoYear = 999;
    private const int LastYear = 2200;

    // Where the dials start on a device that has no calendar, until a date is entered.
    private const int UsualDate = 20260101;

    /// <summary>Spells a date that is given as YYYYMMDD. For 0 the text is empty.</summary>
    public static string Spell(int date) => date == 0 ? "" : Compose(date / 10000, date / 100 % 100, date % 100);

    /// <param name="today">As YYYYMMDD, or 0.</param>
    public static Screen For(Shell shell, string title, string current, int today, Settings settings, TextHandler take)
    {
        int date = Parse(Words.Split(current, ',')[0]);
        date = date > 0 ? date : today > 0 ? today : settings[Setting.LastDate] > 0 ? settings[Setting.LastDate] : UsualDate;
        var year = new Dial("Year", NoYear, LastYear, date / 10000, value => value == NoYear ? LeftOut : value.ToString());
        var month = new Dial("Month", 0, 12, date / 100 % 100, TwoDigitsOrLeftOut);
        var day = new Dial("Day", 0, 31, date % 100, TwoDigitsOrLeftOut);
        return new DialField(
            shell,
            title,
            [year, month, day],
            () => Compose(year.Value, month.Value, day.Value),
            text =>
            {
                take(text);
                int entered = Parse(Words.Split(text, ',')[0]);
                if (entered > 0)
                {
                    settings[Setting.LastDate] = entered;
                }
                else if (text != "")
                {
                    shell.Tell("Kept, but other programs expect a date such as 2026-05-31");
                }

                return null;
            },
            current);
    }

    private static string TwoDigitsOrLeftOut(int value) => value == 0 ? LeftOut : Numbers.TwoDigits(value);

    // A day past the end of its month becomes the month's last.
    private static string Compose(int year, int month, int day)
    {
        int days = Calendar.DaysIn(year, month);
        return year == NoYear ? ""
            : month == 0 ? year.ToString()
            : year.ToString() + "-" + Numbers.TwoDigits(month) + (day == 0 ? "" : "-" + Numbers.TwoDigits(day > days ? days : day));
    }

    /// <returns>YYYYMMDD with zeros for the parts left out, or 0 if the text is not a valid date.</returns>
    private static int Parse(string text)
    {
        string[] parts = Words.Split(text + "-0-0", '-');
        return Numbers.TryParse(parts[0], out int year) && year is > NoYear and <= LastYear
            && Numbers.TryParse(parts[1], out int month) && month <= 12
            && Numbers.TryParse(parts[2], out int day) && Compose(year, month, day) == text
            ? (year * 10000) + (month * 100) + day
            : 0;
    }
}
