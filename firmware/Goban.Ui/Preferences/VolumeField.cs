using Goban.Input;
using Goban.Music;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The volume is heard as the dial turns, and goes back if the field is cancelled.</summary>
internal sealed class VolumeField(Desk desk, Dial dial, Acceptor acceptor) : DialField(desk.Shell, Label, [dial], () => dial.Text, acceptor)
{
    public const string Label = "Volume";

    private const int Step = 10;

    public static VolumeField For(Desk desk)
    {
        var dial = new Dial("", 0, MusicPlayer.MaxVolume / Step, desk.Settings.Volume / Step, steps => (steps * Step).ToString()) { Wraps = false };
        return new VolumeField(desk, dial, Numbers.InRange(Label, 0, MusicPlayer.MaxVolume, volume =>
        {
            desk.Settings.Volume = volume;
            desk.SettingsChanged();
        }));
    }

    public override void Handle(Command command)
    {
        base.Handle(command);
        if (Shell.Top == this)
        {
            desk.Music.Volume = dial.Value * Step;
        }
    }

    public override void Cancel()
    {
        desk.Music.Volume = desk.Settings.Volume;
        base.Cancel();
    }
}
