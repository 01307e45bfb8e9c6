using Goban.Drawing;
using Goban.Input;

namespace Goban.Widgets;

/// <summary>A line of text, typed on the on-screen keyboard or a real one.</summary>
internal class TextField : Screen
{
    private const int RoomToType = 120;

    // Cancel is a single press on most pads. Work of more keys than this is not dropped by one slip.
    private const int KeysWorthAsking = 8;

    protected readonly TextBox Box;

    private readonly Keyboard _keyboard;
    private int _keystrokes;

    // The keyboard has made way for the text, and the direction pad moves the caret.
    private bool _movesCaret;
    private bool _askedToCancel;
    private bool _textChanged;

    public TextField(Shell shell, string title, string text, Acceptor acceptor)
        : this(shell, title, text.ToCharArray().Length + RoomToType, acceptor)
    {
        Box.Set(text);
    }

    protected TextField(Shell shell, string title, int capacity, Acceptor acceptor)
        : base(shell, title, acceptor)
    {
        _keyboard = new Keyboard(shell);
        Box = new TextBox(shell, capacity);
    }

    /// <summary>Says whether a character may be typed, and tells the player if not. Null admits any.</summary>
    public CharacterTest? Admits { get; set; }

    public override InputContext Context => InputContext.Text;

    public override string Contents => Box.ToString();

    /// <summary>An index into <see cref="Contents"/>.</summary>
    public int Caret => Box.Caret;

    public Keyboard? ShownKeyboard => _movesCaret ? null : _keyboard;

    /// <summary>Whether the text differs from what was put in the box.</summary>
    protected bool IsEdited { get; set; }

    protected virtual bool TakesLineBreaks => false;

    protected virtual string Note => "";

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
            Shell.Tell("Cancel again to drop what you typed, or choose OK to keep it");
        }
        else
        {
            Drop();
        }
    }

    public override void Paint(Canvas canvas, bool all)
    {
        if (all)
        {
            Shell.PaintTitle(_movesCaret ? "Move the caret" : Title, Note);
        }

        if (all || _textChanged)
        {
            Box.Paint(canvas, _movesCaret ? canvas.Height : _keyboard.Top - 1, all);
        }

        _textChanged = false;
        if (!_movesCaret)
        {
            _keyboard.Paint(canvas, all);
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
