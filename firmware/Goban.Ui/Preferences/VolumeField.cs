using Goban.Input;
using Goban.Music;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The volume is heard as the dial turns, and goes back if the field is cancelled.</summary>
internal sealed class VolumeField(Shell shell, MusicPlayer music, Settings settings, Dial dial, Acceptor acceptor)
    : DialField(shell, Label, [dial], () => dial.Text, acceptor)
{
    public const string Label = "Volume";

    private const int Step = 10;

    public static VolumeField For(Shell shell, MusicPlayer music, Settings settings)
    {
        var dial = new Dial("", 0, MusicPlayer.MaxVolume / Step, settings[Setting.Volume] / Step, steps => (steps * Step).ToString()) { Wraps = false };
        return new VolumeField(shell, music, settings, dial, Numbers.InRange(Label, 0, MusicPlayer.MaxVolume, volume => settings[Setting.Volume] = music.Volume = volume));
    }

    public override void Handle(Command command)
    {
        base.Handle(command);
        if (Shell.Top == this)
        {
            music.Volume = dial.Value * Step;
        }
    }

    public override void Cancel()
    {
        music.Volume = settings[Setting.Volume];
        base.Cancel();
    }
}
