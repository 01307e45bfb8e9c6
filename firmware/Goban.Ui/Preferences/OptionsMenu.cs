using Goban.Widgets;

namespace Goban.Ui;

internal sealed class OptionsMenu(Desk desk) : Menu(desk.Shell, "Options")
{
    private const string Off = "Off";
    private const string AutosaveLabel = "Idle Autosave Time";
    private const string PoweroffLabel = "Idle Poweroff Time";
    private const int LongestAutosave = 3600;
    private const int LongestPoweroff = 240;

    protected override void Build()
    {
        Settings settings = desk.Settings;
        AddToggle("Show Child Variations?", settings.ShowsChildren, () => Flip(ref desk.Settings.ShowsChildren));
        AddToggle("Disable Idle Poweroff?", settings.StaysOn, () => Flip(ref desk.Settings.StaysOn));
        Add(AutosaveLabel, Duration(settings.AutosaveSeconds), AskAutosaveTime);
        AddToggle("Automatically Show Comments?", settings.ShowsComments, () => Flip(ref desk.Settings.ShowsComments));
        AddToggle("Show Move Numbers?", settings.ShowsMoveNumbers, () => Flip(ref desk.Settings.ShowsMoveNumbers));
        Add(PoweroffLabel, settings.PoweroffMinutes.ToString() + " min", AskPoweroffTime);
        EncodingChoice.AddTo(this, desk);
        Add("Controls", Row.LeadsOn, () => Shell.Push(new ControlsMenu(desk)));
    }

    private static string Duration(int seconds) =>
        seconds == 0 ? Off : seconds % 60 == 0 ? (seconds / 60).ToString() + " min" : seconds.ToString() + " s";

    private void Flip(ref bool option)
    {
        option = !option;
        desk.SettingsChanged();
    }

    private void AskAutosaveTime()
    {
        string[] choices = [Off, "10 s", "30 s", "1 min", "2 min", "5 min", "10 min", "30 min"];
        Shell.Push(new ChoiceField(Shell, AutosaveLabel, choices, Duration(desk.Settings.AutosaveSeconds), SetAutosaveTime));
    }

    private string? SetAutosaveTime(string text)
    {
        text = text.Trim().ToLower();
        bool inMinutes = text.EndsWith("min");
        string number = text == "off" ? "0" : inMinutes ? text.Substring(0, text.Length - 3) : text.TrimEnd(['s']);
        int unit = inMinutes ? 60 : 1;
        if (!Numbers.TryParse(number, out int count) || count < 0 || count > LongestAutosave / unit)
        {
            return AutosaveLabel + " must be Off, or from 1 to " + LongestAutosave.ToString() + " seconds";
        }

        desk.Settings.AutosaveSeconds = count * unit;
        if (count == 0)
        {
            desk.Tell("Autosave is off: edits are not written until Save or Quit, and a power cut loses them");
        }

        desk.SettingsChanged();
        return null;
    }

    private void AskPoweroffTime() =>
        Shell.Push(DialField.ForNumber(Shell, "Minutes to Poweroff", 1, LongestPoweroff, desk.Settings.PoweroffMinutes, minutes =>
        {
            desk.Settings.PoweroffMinutes = minutes;
            desk.SettingsChanged();
        }));
}
