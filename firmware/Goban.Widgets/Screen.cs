using Goban.Drawing;
using Goban.Input;
using Goban.Platform;

namespace Goban.Widgets;

/// <summary>A menu, field or page that lies over the board. Any screen with an <see cref="Acceptor"/> is a field.</summary>
internal abstract class Screen(Shell shell, string title, Acceptor? acceptor = null)
{
    public const int Escape = 27;

    /// <summary>What an <see cref="Acceptor"/> returns to refuse a text when the player has been told why.</summary>
    public const string AlreadyTold = "";

    /// <summary>The screen that leaving this one returns to, or null for the board.</summary>
    public Screen? Below;

    protected readonly Shell Shell = shell;

    public string Title { get; protected set; } = title;

    public bool IsField => acceptor != null;

    public virtual InputContext Context => InputContext.Menu;

    /// <summary>Whether the screen paints the board, which shows notices by itself.</summary>
    public virtual bool ShowsBoard => false;

    /// <summary>Whether <see cref="Command.Context"/> opens a menu of this screen's own.</summary>
    public virtual bool HasContextMenu => false;

    /// <summary>Whether the next letter from the device's own keyboard starts a name.</summary>
    public virtual bool WantsCapital => false;

    /// <summary>What a field holds or a page shows, for a host.</summary>
    public virtual string Contents => "";

    /// <summary>Whether a part of the screen is still to come, by <see cref="Fill"/>.</summary>
    public virtual bool IsFilling => false;

    /// <summary>Carries out a command that the shell has not taken for itself.</summary>
    public abstract void Handle(Command command);

    /// <summary>Paints all of the screen, or only what changed since the last call.</summary>
    public abstract void Paint(Canvas canvas, bool all);

    /// <summary>Called on every turn of the loop while this is the top screen.</summary>
    /// <returns>Whether it has changed by itself.</returns>
    public virtual bool Tick() => false;

    /// <summary>Does a slice of what <see cref="Paint"/> left for later, such as reading the card, and paints what comes of it.</summary>
    public virtual void Fill()
    {
    }

    /// <summary>While a device with spare memory is idle, does a slice of reading that makes a later press quick. It paints nothing, and may precede the first painting.</summary>
    /// <returns>False if there is none to do.</returns>
    public virtual bool Prepare() => false;

    /// <summary>Says whether what <see cref="Prepare"/> read before the screen was opened still holds.</summary>
    public virtual bool IsCurrent() => true;

    /// <summary>Called when a button goes down or up, before any command that this gives.</summary>
    /// <returns>Whether the screen has changed by it.</returns>
    public virtual bool SeeButtons(int down) => false;

    /// <summary>Drops what can be made again, because another screen now covers this one.</summary>
    public virtual void Release()
    {
    }

    /// <summary>The device is switching off with this screen open.</summary>
    public virtual void Interrupt()
    {
    }

    /// <summary>Leaves without accepting.</summary>
    public virtual void Cancel() => Shell.Pop();

    /// <summary>Closes a field with this text, unless the text is refused.</summary>
    public virtual void Submit(string text)
    {
        // The field goes first, because whoever takes the text may open or close other screens.
        Shell.Pop();
        string? refusal;
        try
        {
            refusal = acceptor!(text);
        }
        catch (CardException)
        {
            // What was typed is still there when the card is back.
            Shell.Push(this);
            throw;
        }

        if (refusal != null)
        {
            Shell.Push(this);
            Refused(text);
            if (refusal != AlreadyTold)
            {
                Shell.Tell(refusal);
            }
        }
    }

    /// <summary>Takes a character from a real keyboard. A field without text of its own gives way to one that has.</summary>
    public virtual void Key(int codePoint)
    {
        if (codePoint == Escape)
        {
            Cancel();
        }
        else if (codePoint == '\n')
        {
            Handle(Command.Play);
        }
        else if (codePoint >= ' ')
        {
            SwitchToKeyboard("", false).Key(codePoint);
        }
    }

    /// <summary>The field stays open after this text was refused.</summary>
    protected virtual void Refused(string text)
    {
    }

    protected virtual TextField MakeKeyboard(string text, bool offersDraft) => new(Shell, Title, text, acceptor!, offersDraft);

    protected Screen SwitchToKeyboard(string text, bool offersDraft = true)
    {
        TextField field = MakeKeyboard(text, offersDraft);
        Shell.Pop();
        Shell.Push(field);
        return field;
    }
}
