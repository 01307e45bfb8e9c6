using Goban.Drawing;
using Goban.Input;

namespace Goban.Widgets;

/// <summary>A line of text, typed on the on-screen keyboard or a real one. What is left unaccepted is offered back next time.</summary>
internal class TextField : Screen
{
    private const int RoomToType = 120;

    // Cancel is a single press on most pads. Work of more keys than this is not dropped by one slip.
    private const int KeysWorthAsking = 8;

    protected readonly TextBox Box;

    private readonly Keyboard _keyboard;
    private readonly KeyLegend _legend;
    private int _keystrokes;
    private int _draftKey;
    private bool _isName;
    private bool _typedInitial;

    // The keyboard has made way for the text, and the direction pad moves the caret.
    private bool _movesCaret;
    private bool _askedToCancel;
    private bool _textChanged;
    private bool _showsLegend;

    /// <param name="offersDraft">False if the player has already begun to type another text.</param>
    public TextField(Shell shell, string title, string text, Acceptor acceptor, bool offersDraft = true)
        : this(shell, title, text.ToCharArray().Length + RoomToType, acceptor)
    {
        Box.Set(text);
        FindDraft(0, offersDraft);
    }

    protected TextField(Shell shell, string title, int capacity, Acceptor acceptor)
        : base(shell, title, acceptor)
    {
        _keyboard = new Keyboard(shell);
        _legend = new KeyLegend(shell, _keyboard.Top - (shell.Canvas.Theme.Depth == 1 ? 0 : 1));
        Box = new TextBox(shell, capacity);
    }

    /// <summary>Says whether a character may be typed, and tells the player if not. Null admits any.</summary>
    public CharacterTest? Admits { get; set; }

    public override InputContext Context => InputContext.Text;

    public override bool WantsCapital => _keyboard.StartsName;

    /// <summary>Whether the field opened on what was left in it last time.</summary>
    public bool HasDraft { get; private set; }

    public override string Contents => Box.ToString();

    /// <summary>An index into <see cref="Contents"/>.</summary>
    public int Caret => Box.Caret;

    public Keyboard? ShownKeyboard => _movesCaret ? null : _keyboard;

    /// <summary>Whether the text differs from what was put in the box.</summary>
    protected bool IsEdited { get; set; }

    protected virtual bool TakesLineBreaks => false;

    protected virtual string Note => "";

    /// <summary>Has each word start with a capital. Shift, or erasing that capital, gives a small letter.</summary>
    public TextField ForName()
    {
        _isName = true;
        _keyboard.StartName(Box.IsAtWordStart);
        return this;
    }

    public override void Handle(Command command)
    {
        _askedToCancel = false;
        switch (command)
        {
            case Command.Up or Command.Down or Command.Left or Command.Right when !_movesCaret:
                _keyboard.Move(command);
                break;
            case Command.Up or Command.Down:
                int direction = command == Command.Up ? -1 : 1;
                _textChanged = Box.StepLine(direction) || TurnPage(direction);
                break;
            case Command.Left or Command.Back:
                _textChanged = Box.Step(-1) || TurnPage(-1);
                break;
            case Command.Right or Command.Forward:
                _textChanged = Box.Step(1) || TurnPage(1);
                break;
            case Command.Play:
                Key(_movesCaret ? Keyboard.MoveCaret : _keyboard.Press());
                break;
            case Command.Shift:
                _keyboard.Shift();
                break;
            case Command.Erase or Command.Space or Command.Accept:
                Key(command == Command.Erase ? Keyboard.Erase : command == Command.Space ? ' ' : Keyboard.Accept);
                break;
        }
    }

    public override void Key(int codePoint)
    {
        bool wasInitial = _typedInitial;
        switch (codePoint)
        {
            case Escape:
                Cancel();
                return;
            case Keyboard.Accept:
                Accept();
                return;
            case Keyboard.MoveCaret:
                _movesCaret = !_movesCaret;
                Shell.Invalidate();
                return;
            case Keyboard.NewLine when !TakesLineBreaks:
                Shell.Tell(Title + " is a single line");
                return;
            case Keyboard.Erase when Box.Erase() || (TurnPage(-1) && Box.Erase()):
                break;
            case Keyboard.NewLine or >= ' ' when (codePoint < 0x80 || Admits == null || Admits(codePoint)) && (Box.HasRoom || MakeRoom()):
                Box.Insert(codePoint == Keyboard.NewLine ? '\n' : codePoint);
                break;
            default:
                return;
        }

        _keystrokes++;
        _askedToCancel = false;
        IsEdited = _textChanged = true;
        _typedInitial = codePoint > ' ' && (Box.Caret == 1 || Box.Text[Box.Caret - 2] == ' ');
        _keyboard.StartName(_isName && Box.IsAtWordStart && !(wasInitial && codePoint == Keyboard.Erase));
    }

    public override void Submit(string text)
    {
        base.Submit(text);
        if (Shell.Top != this)
        {
            ForgetDraft();
        }
    }

    public override void Interrupt()
    {
        if (_keystrokes > 0)
        {
            KeepDraft();
        }
    }

    public override void Cancel()
    {
        if (_movesCaret)
        {
            Key(Keyboard.MoveCaret);
        }
        else if (_keystrokes > KeysWorthAsking && !_askedToCancel)
        {
            _askedToCancel = true;
            Shell.Tell("Cancel again to leave, or choose OK to use this text");
        }
        else if (KeepDraft() || _askedToCancel)
        {
            Drop();
        }
        else
        {
            _askedToCancel = true;
            Shell.Tell("The card cannot keep this text. Cancel again to drop it");
        }
    }

    public override void Paint(Canvas canvas, bool all)
    {
        // On the lowest LCDs, text that needs a larger font takes the legend's room.
        bool showsLegend = !_movesCaret && _legend.LeavesRoomFor(Box.Pitch);
        all |= showsLegend != _showsLegend;
        _showsLegend = showsLegend;
        if (all && showsLegend)
        {
            _legend.Paint(canvas, Title, Note);
        }
        else if (all)
        {
            Shell.PaintTitle(_movesCaret ? "Move the caret" : Title, Note);
        }

        if (all || _textChanged)
        {
            Box.Paint(canvas, showsLegend ? _legend.BodyTop : Shell.BodyTop, _movesCaret ? canvas.Height : showsLegend ? _legend.Top : _keyboard.Top - 1, all);
        }

        _textChanged = false;
        if (!_movesCaret)
        {
            _keyboard.Paint(canvas, all);
        }
    }

    /// <summary>Must follow the first filling of the box. A draft belongs to a field's title, its place and the text that it started from.</summary>
    /// <param name="place">Tells apart fields that have the same title.</param>
    protected void FindDraft(int place, bool isOffered)
    {
        _draftKey = TextShelf.KeyOf(Shell.Card, Title + Contents, place);
        string? draft = isOffered ? TextShelf.Drafts(Shell.Card).Get(_draftKey) : null;
        if (draft != null && draft != Contents)
        {
            Box.Set(draft);
            HasDraft = IsEdited = true;
            Shell.Tell("Text is back. Cancel drops it");
        }
    }

    /// <summary>Puts what was typed aside. A draft that is left again untouched is not wanted.</summary>
    /// <returns>False if the text would be lost.</returns>
    protected virtual bool KeepDraft()
    {
        if (_keystrokes == 0)
        {
            ForgetDraft();
            return true;
        }

        return TextShelf.Drafts(Shell.Card).Set(_draftKey, Box.Length == 0 ? null : Contents) || Box.Length == 0;
    }

    protected void ForgetDraft()
    {
        if (HasDraft)
        {
            TextShelf.Drafts(Shell.Card).Set(_draftKey, null);
        }
    }

    protected override void Refused(string text)
    {
        if (text != Contents)
        {
            Box.Set(text);
            IsEdited = true;
        }
    }

    protected virtual void Accept() => Submit(Contents);

    protected virtual void Drop() => Shell.Pop();

    /// <summary>Brings in the text before or after what the box holds.</summary>
    /// <returns>False if there is none.</returns>
    protected virtual bool TurnPage(int direction) => false;

    protected virtual bool MakeRoom()
    {
        Shell.Tell("This field is full");
        return false;
    }
}
