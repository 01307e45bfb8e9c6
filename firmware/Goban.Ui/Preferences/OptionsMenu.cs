using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Shows the rows of <see cref="Option.Table"/>, each in its form.</summary>
internal sealed class OptionsMenu(Shell shell, Settings settings, ICatalogue catalogue) : Menu(shell, "Options")
{
    private const string Off = "Off";

    protected override void Build()
    {
        foreach (Option option in Option.Table)
        {
            AddOption(option);
        }

        Add(EncodingChoice.Label, Row.LeadsOn, () => catalogue.Open(Page.Encoding));
        Add("Controls", Row.LeadsOn, () => catalogue.Open(Page.Controls));
        Add(DeviceCheck.Label, () => catalogue.Open(Page.DeviceCheck));
    }

    private static string Duration(int seconds) =>
        seconds == 0 ? Off : seconds % 60 == 0 ? (seconds / 60).ToString() + " min" : seconds.ToString() + " s";

    private void AddOption(Option option)
    {
        int value = settings[option.Setting];
        switch (option.Form)
        {
            case OptionForm.YesOrNo:
                AddToggle(option.Label, value != 0, () => settings.Flip(option.Setting));
                break;
            case OptionForm.SecondsOrOff:
                Add(option.Label, Duration(value), () => AskDuration(option));
                break;
            case OptionForm.Minutes:
                Add(option.Label, value.ToString() + " min", () => AskMinutes(option));
                break;
        }
    }

    private void AskDuration(Option option)
    {
        string[] choices = [Off, "10 s", "30 s", "1 min", "2 min", "5 min", "10 min", "30 min"];
        Shell.Push(new ChoiceField(Shell, option.Label, choices, Duration(settings[option.Setting]), text => SetDuration(option, text)));
    }

    private string? SetDuration(Option option, string text)
    {
        text = text.Trim().ToLower();
        bool inMinutes = text.EndsWith("min");
        string number = text == "off" ? "0" : inMinutes ? text.Substring(0, text.Length - 3) : text.TrimEnd(['s']);
        int unit = inMinutes ? 60 : 1;
        if (!Numbers.TryParse(number, out int count) || count < 0 || count > option.Most / unit)
        {
            return option.Label + " must be Off, or from 1 to " + option.Most.ToString() + " seconds";
        }

        settings[option.Setting] = count * unit;
        if (count == 0)
        {
            Shell.Tell(option.Note);
        }

        return null;
    }

    private void AskMinutes(Option option) =>
        Shell.Push(DialField.ForNumber(Shell, option.Note, 1, option.Most, settings[option.Setting], minutes => settings[option.Setting] = minutes));
}
