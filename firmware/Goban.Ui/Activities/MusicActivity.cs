using Goban.Music;

namespace Goban.Ui;

/// <summary>Feeds the audio output from the moment that music starts until it stops, whatever happens to the game.</summary>
internal sealed class MusicActivity(MusicPlayer music, Notices notices) : Activity
{
    public override bool IsBusy => music.State == PlayState.Playing && music.IsBehind;

    public override bool KeepsPowerOn => music.State == PlayState.Playing;

    public override bool EndsOnEdit => false;

    public override bool EndsWithGame => false;

    public override bool Tick(int now)
    {
        KeepUp();
        if (music.State == PlayState.Stopped)
        {
            End();
        }

        return false;
    }

    public override void KeepUp() => notices.Tell(music.Pump());

    public override void PowerOff() => music.Stop();
}
