using Goban.Input;
using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>What goes on during a call that keeps the loop waiting: progress is shown, music plays, and a button can stop it.</summary>
internal sealed class LongWork(IButtons buttons, ButtonMapper mapper, ProgressBox progress, Activities activities)
{
    public void Show(int percent)
    {
        activities.KeepUp();
        progress.Show(percent);
    }

    /// <summary>Says at once what is about to keep the player waiting, in a call that cannot report.</summary>
    public void Announce(string text)
    {
        activities.KeepUp();
        progress.Announce(text);
    }

    /// <summary>Says whether a button has gone down, which is the player's way to stop the call.</summary>
    /// <param name="held">The buttons that were down before; -1 at first.</param>
    public bool IsInterrupted(ref int held)
    {
        int down = buttons.Read();
        bool isFresh = (down & ~held) != 0;
        held = down;
        mapper.Ignore(down);
        return isFresh;
    }

    /// <summary>The loop has its turn again.</summary>
    public void End() => progress.IsRunning = false;
}
