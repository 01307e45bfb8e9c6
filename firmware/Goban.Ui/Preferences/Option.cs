using Goban.Music;

namespace Goban.Ui;

/// <summary>A setting with its default and its place in the Options menu.</summary>
/// <param name="most">The largest number that can be entered.</param>
/// <param name="note">For a time that can be Off, what the player is told on choosing that. For minutes, the field's title.</param>
internal sealed class Option(Setting setting, int initial, OptionForm form = OptionForm.Elsewhere, string label = "", int most = 1, string note = "")
{
    private const int No = 0;
    private const int Yes = 1;

    public readonly Setting Setting = setting;
    public readonly int Default = initial;
    public readonly OptionForm Form = form;
    public readonly string Label = label;
    public readonly int Most = most;
    public readonly string Note = note;

    /// <summary>In the order of the menu. It is made when needed, so that it takes no heap otherwise. A setting without a row starts at 0.</summary>
    public static Option[] Table =>
    [
        new(Setting.ShowChildren, Yes, OptionForm.YesOrNo, "Show Child Variations?"),
        new(Setting.StayOn, No, OptionForm.YesOrNo, "Disable Idle Poweroff?"),
        new(Setting.AutosaveSeconds, 30, OptionForm.SecondsOrOff, "Idle Autosave Time", 3600,
            "Autosave is off: edits are not written until Save or Quit, and a power cut loses them"),
        new(Setting.ShowComments, Yes, OptionForm.YesOrNo, "Automatically Show Comments?"),
        new(Setting.ShowMoveNumbers, No, OptionForm.YesOrNo, "Show Move Numbers?"),
        new(Setting.PoweroffMinutes, 10, OptionForm.Minutes, "Idle Poweroff Time", 240, "Minutes to Poweroff"),
        new(Setting.TurnProblems, No, OptionForm.YesOrNo, "Turn Problems?"),
        new(Setting.Volume, MusicPlayer.MaxVolume),
        new(Setting.MainSeconds, 600),
        new(Setting.Periods, 5),
        new(Setting.PeriodSeconds, 30),
        new(Setting.CanadianStones, 25),
        new(Setting.CanadianSeconds, 300),
        new(Setting.Increment, 10),
    ];
}
