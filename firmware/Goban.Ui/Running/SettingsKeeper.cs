using Goban.Music;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>Hands the settings to the parts that they govern, and keeps the card up to date with them.</summary>
internal sealed class SettingsKeeper(Parts parts)
{
    /// <summary>The version of the settings that is in force.</summary>
    public int Applied;

    public void Load()
    {
        try
        {
            parts.Notices.Tell(parts.Settings.Load());
            parts.Notices.Tell(parts.Mapper.LoadOverrides(parts.Card));
        }
        catch (CardException)
        {
            // The defaults apply. Resuming meets the same fault, and tells the player.
        }

        Apply();
        parts.View.Zoom = parts.Settings[Setting.Zoom];
    }

    public void ApplyAndStore()
    {
        Apply();
        try
        {
            parts.Settings.Store();
        }
        catch (CardException fault)
        {
            parts.Notices.Tell("The setting applies, but was not stored. " + fault.Message);
        }

        parts.Activities.Repaint();
    }

    private void Apply()
    {
        Settings settings = parts.Settings;
        Applied = settings.Values.Version;
        parts.Session.SetJournalling(settings[Setting.AutosaveSeconds] != 0);
        parts.Activities.ChooseMarks();
        parts.Music.Volume = settings[Setting.Volume];
        parts.Music.Shuffle = settings.IsOn(Setting.Shuffle);
        parts.Music.Repeat = (RepeatMode)settings[Setting.Repeat];
    }
}
