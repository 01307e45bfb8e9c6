using Goban.Game;
using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>
/// Something that runs for a while beside the player's commands, and under the menus too, such as music. Any number can
/// run at once, one of each kind. One that takes over the board is a <see cref="BoardMode"/>.
/// </summary>
internal abstract class Activity
{
    // These belong to Activities.
    public Activity? Next;
    public ActivityMemory Memory = null!;
    public Activities Owner = null!;
    public int GameNumber;

    /// <summary>What the panel shows in place of the tool, in at most nine letters, or null.</summary>
    public string? PanelLabel;

    /// <summary>Whether <see cref="Tick"/> has work that waits neither for a button nor for the clock, so that the loop must not sleep.</summary>
    public virtual bool IsBusy => false;

    /// <summary>Whether the device stays on however long no button is pressed.</summary>
    public virtual bool KeepsPowerOn => false;

    /// <summary>Whether the LCD stays bright too.</summary>
    public virtual bool KeepsAwake => false;

    /// <summary>Whether it ends when an item of a menu that is not its own edits the game or moves in it.</summary>
    public virtual bool EndsOnEdit => true;

    /// <summary>Whether it ends when another game comes on the board.</summary>
    public virtual bool EndsWithGame => true;

    /// <summary>How many tags its memory has. More than the usual take the place of the kinds that follow its own.</summary>
    public virtual int Tags => ViewState.TagsPerActivity;

    /// <summary>Says whether it stays for a command that a menu gives, and is handed that, although it <see cref="EndsOnEdit"/>.</summary>
    public virtual bool Outlasts(Command command) => false;

    /// <summary>Returns the time or count that the panel is to show for a player, as a <see cref="Drawing.Figure"/>, or 0.</summary>
    public virtual int FigureOf(Stone player) => 0;

    /// <returns>False, having told the player why, if it cannot start.</returns>
    public virtual bool Begin() => true;

    /// <summary>Puts what must outlast a power cycle into a memory. It is called after every change, and must not allocate.</summary>
    public virtual void Store(ActivityMemory memory)
    {
    }

    /// <summary>Takes the place of <see cref="Begin"/> at power-on, if it had stored anything.</summary>
    public virtual void Resume(ActivityMemory memory)
    {
    }

    /// <summary>Sees each command on the board first, but for those that move the cursor, zoom or open a menu. The mode comes before the others.</summary>
    /// <returns>False to pass it on.</returns>
    public virtual bool Handle(Command command) => false;

    /// <summary>Does one short slice on every turn of the loop.</summary>
    /// <returns>Whether it changed what is shown or stored.</returns>
    public virtual bool Tick(int now) => false;

    /// <summary>Called often in the middle of a long call, where it must leave the game alone.</summary>
    public virtual void KeepUp()
    {
    }

    /// <summary>Puts back whatever it changed.</summary>
    public virtual void Leave()
    {
    }

    /// <summary>The device is switching off. What was stored is on the card by now.</summary>
    public virtual void PowerOff()
    {
    }

    protected void End() => Owner.Stop(this);
}
