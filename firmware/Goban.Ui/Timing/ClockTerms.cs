using Goban.Game;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>New's items for the clock. The times are remembered for the next game, but each starts without a clock.</summary>
internal sealed class ClockTerms(Shell shell, Settings settings)
{
    private ClockKind _kind;

    /// <summary>Null for no clock.</summary>
    public TimeControl? Control => _kind switch
    {
        ClockKind.None => null,
        ClockKind.ByoYomi => new(_kind, Main, settings[Setting.PeriodSeconds], settings[Setting.Periods]),
        ClockKind.Canadian => new(_kind, Main, settings[Setting.CanadianSeconds], settings[Setting.CanadianStones]),
        _ => new(_kind, Main, _kind == ClockKind.Fischer ? settings[Setting.Increment] : 0, 0),
    };

    /// <summary>Why no game can start on these terms, or null.</summary>
    public string? Refusal => Main == 0 && _kind is ClockKind.Absolute or ClockKind.Fischer ? "This clock needs a Main Time" : null;

    private static string[] Kinds => ["None", "Absolute", "Byo-yomi", "Canadian", "Fischer"];

    private int Main => settings[Setting.MainSeconds];

    public void AddTo(Menu menu)
    {
        menu.Add("Clock", Kinds[(int)_kind], () => shell.Push(ChoiceField.OneOf(shell, "Clock", Kinds, (int)_kind, kind => _kind = (ClockKind)kind)));
        menu.Add("Main Time", _kind == ClockKind.None ? "" : GameFields.DescribeTime(Main.ToString()), AskMainTime);
        if (_kind == ClockKind.ByoYomi)
        {
            AddNumber(menu, "Periods", Setting.Periods, TimeControl.MostCount, "");
            AddNumber(menu, "Period Time", Setting.PeriodSeconds, TimeControl.LongestPeriod, " s");
        }
        else if (_kind == ClockKind.Canadian)
        {
            AddNumber(menu, "Stones", Setting.CanadianStones, TimeControl.MostCount, "");
            AddNumber(menu, "Period Time", Setting.CanadianSeconds, TimeControl.LongestPeriod, " s");
        }
        else if (_kind == ClockKind.Fischer)
        {
            AddNumber(menu, "Increment", Setting.Increment, TimeControl.LongestPeriod, " s");
        }
    }

    private void AskMainTime() => shell.Push(GameFields.TimeLimit(shell, "Main Time", Main.ToString(), seconds =>
    {
        const int Longest = 25 * 3600;
        settings[Setting.MainSeconds] = !Numbers.TryParse(seconds, out int main) ? 0 : main < Longest ? main : Longest;
    }));

    private void AddNumber(Menu menu, string label, Setting setting, int most, string unit) => menu.Add(label, settings[setting].ToString() + unit, () =>
        shell.Push(DialField.ForNumber(shell, unit == "" ? label : label + " in Seconds", 1, most, settings[setting], number => settings[setting] = number, wraps: false)));
}
