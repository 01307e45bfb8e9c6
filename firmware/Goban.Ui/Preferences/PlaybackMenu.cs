using Goban.Music;
using Goban.Widgets;

namespace Goban.Ui;

internal sealed class PlaybackMenu(Shell shell, MusicPlayer music, Settings settings, ICatalogue catalogue) : Menu(shell, Label)
{
    public const string Label = "Playback Control";

    private PlayState _shownState;
    private int _shownTrack;

    public override bool Tick()
    {
        bool hasChanged = music.State != _shownState || music.Track != _shownTrack;
        if (hasChanged)
        {
            Refresh();
        }

        return hasChanged;
    }

    protected override void Build()
    {
        _shownState = music.State;
        _shownTrack = music.Track;
        string state = _shownState == PlayState.Playing ? "Playing" : _shownState == PlayState.Paused ? "Paused" : "Stopped";
        Add("Play/Pause", state, () => Run(music.PlayPause()));
        Add("Stop", music.Stop);
        Add("Next", () => Run(music.Next()));
        Add("Previous", () => Run(music.Previous()));
        Add(VolumeField.Label, music.Volume.ToString(), () => Shell.Push(VolumeField.For(Shell, music, settings)));
        AddToggle("Shuffle", music.Shuffle, () => settings.Flip(Setting.Shuffle));
        Add("Repeat", music.Repeat == RepeatMode.All ? "All" : music.Repeat == RepeatMode.One ? "One" : "Off", CycleRepeat);
        if (_shownState != PlayState.Stopped)
        {
            Add(music.Title, _shownTrack.ToString() + "/" + music.Tracks.ToString(), null);
        }
    }

    private void Run(string? failure)
    {
        catalogue.Start(ActivityKind.Music);
        if (failure != null)
        {
            Shell.Tell(failure);
        }
    }

    private void CycleRepeat() => settings[Setting.Repeat] = (int)(music.Repeat == RepeatMode.One ? RepeatMode.Off : music.Repeat + 1);
}
