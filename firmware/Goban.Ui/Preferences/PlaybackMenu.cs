using Goban.Music;
using Goban.Widgets;

namespace Goban.Ui;

internal sealed class PlaybackMenu(Desk desk) : Menu(desk.Shell, Label)
{
    public const string Label = "Playback Control";

    private PlayState _shownState;
    private int _shownTrack;

    public override bool Tick()
    {
        bool hasChanged = desk.Music.State != _shownState || desk.Music.Track != _shownTrack;
        if (hasChanged)
        {
            Refresh();
        }

        return hasChanged;
    }

    protected override void Build()
    {
        MusicPlayer music = desk.Music;
        _shownState = music.State;
        _shownTrack = music.Track;
        string state = _shownState == PlayState.Playing ? "Playing" : _shownState == PlayState.Paused ? "Paused" : "Stopped";
        Add("Play/Pause", state, () => desk.Tell(desk.Music.PlayPause()));
        Add("Stop", music.Stop);
        Add("Next", () => desk.Tell(desk.Music.Next()));
        Add("Previous", () => desk.Tell(desk.Music.Previous()));
        Add(VolumeField.Label, music.Volume.ToString(), () => Shell.Push(VolumeField.For(desk)));
        AddToggle("Shuffle", music.Shuffle, ToggleShuffle);
        Add("Repeat", music.Repeat == RepeatMode.All ? "All" : music.Repeat == RepeatMode.One ? "One" : "Off", CycleRepeat);
        if (_shownState != PlayState.Stopped)
        {
            Add(music.Title, _shownTrack.ToString() + "/" + music.Tracks.ToString(), null);
        }
    }

    private void ToggleShuffle()
    {
        desk.Settings.Shuffles = !desk.Settings.Shuffles;
        desk.SettingsChanged();
    }

    private void CycleRepeat()
    {
        desk.Settings.Repeat = desk.Settings.Repeat == RepeatMode.One ? RepeatMode.Off : desk.Settings.Repeat + 1;
        desk.SettingsChanged();
    }
}
