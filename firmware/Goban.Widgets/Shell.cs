using Goban.Drawing;
using Goban.Input;
using Goban.Platform;
using Goban.Text;

namespace Goban.Widgets;

/// <summary>The stack of screens over the board, and what they share: the font, the title bar, the notice.</summary>
internal sealed class Shell(Canvas canvas, ButtonMapper mapper, Card card, TextHandler tell)
{
    public readonly Canvas Canvas = canvas;
    public readonly Font Font = canvas.Width >= 200 && canvas.Height >= 200 ? canvas.Fonts.Large
        : canvas.Width >= 128 && canvas.Height >= 110 ? canvas.Fonts.Medium
        : canvas.Fonts.Tiny;

    /// <summary>Where the fields keep what was typed.</summary>
    public readonly Card Card = card;

    /// <summary>Tells the player something.</summary>
    public readonly TextHandler Tell = tell;

    /// <summary>The screen that shows, or null for the board.</summary>
    public Screen? Top;

    /// <summary>Set when anything is painted over the board.</summary>
    public bool CoversBoard;

    /// <summary>How often the command being handled has come before in the same press.</summary>
    public int Repeats;

    /// <summary>The command being handled is a notch of a scroll wheel.</summary>
    public bool FromWheel;

    /// <summary>What a chosen item does. It waits for <see cref="RunChosen"/>, when the rows and their calls no longer take heap.</summary>
    public Act? Chosen;

    private bool _repaintsAll;
    private bool _hasChanges;
    private bool _isPrepared;
    private string? _notice;

    /// <summary>The notice while it lies over a list, which goes on painting above it.</summary>
    private NoticeBox? _box;

    /// <summary>The space between text and the edge of the screen.</summary>
    public int Margin => (Font.Height / 2) - 2;

    /// <summary>What a row of text has beyond the height of its lines.</summary>
    public int Padding => Font.Height / 4;

    public int ScrollBarWidth => (Font.Height / 4) + 1;

    /// <summary>The first row of pixels below the title bar, its rule and the gap under that.</summary>
    public int BodyTop => (Font.Height * 3 / 2) - 2;

    /// <summary>Whether <see cref="Draw"/> has anything to paint.</summary>
    public bool HasChanges => _hasChanges;

    /// <summary>Whether the top screen is painted, but for what it fills in later.</summary>
    public bool IsFilling => Top != null && !_hasChanges && (_box is { IsPainted: false } || Top.IsFilling);

    public void Push(Screen screen)
    {
        Top?.Release();
        screen.Below = Top;
        Show(screen);
    }

    public void Pop() => Show(Top?.Below);

    public void CloseAll() => Top = null;

    /// <summary>Has the whole of the top screen painted again.</summary>
    public void Invalidate() => _repaintsAll = _hasChanges = true;

    /// <summary>Has the top screen paint what changed in it.</summary>
    public void Touch() => _hasChanges = true;

    public void Handle(Command command)
    {
        Touch();
        if (command is Command.Cancel or Command.Menu)
        {
            Screen top = Top!;
            top.Cancel();
            if (command == Command.Menu && Top != top)
            {
                CloseAll();
            }
        }
        else
        {
            Top!.Handle(command);
        }
    }

    public void RunChosen()
    {
        Act? act = Chosen;
        Chosen = null;
        act?.Invoke();
    }

    /// <summary>Shows a notice over the foot of the screens, or takes it away.</summary>
    public void SetNotice(string? text)
    {
        if (text != _notice)
        {
            _notice = text;
            _box = null;
            Invalidate();
        }
    }

    public void Draw()
    {
        if (_hasChanges)
        {
            bool all = _repaintsAll;
            _repaintsAll = _hasChanges = _isPrepared = false;
            _box = null;
            Top!.Paint(Canvas, all);
            if (_notice != null && Top is ListScreen)
            {
                _box = new NoticeBox(this, _notice);
            }
            else if (_notice != null && !Top.ShowsBoard)
            {
                PaintNotice();
            }
        }
    }

    /// <summary>Does a slice of what is left while <see cref="IsFilling"/>.</summary>
    public void Fill()
    {
        if (_box is { IsPainted: false })
        {
            _box.Step();
            return;
        }

        IDisplay lcd = Canvas.Display;
        Canvas.Display = _box ?? lcd;
        try
        {
            Top!.Fill();
        }
        finally
        {
            Canvas.Display = lcd;
        }
    }

    /// <summary>Has the top screen read ahead, on a device with spare memory.</summary>
    /// <returns>False if there is nothing to do.</returns>
    public bool Prepare()
    {
        try
        {
            return Top != null && !_isPrepared && Canvas.Fonts.SpareBytes > 0 && !(_isPrepared = !Top.Prepare());
        }
        catch (CardException)
        {
            // The press that needs the card meets the same fault, and tells the player.
            _isPrepared = true;
            return false;
        }
    }

    /// <summary>Draws the board screen, and all of it if anything was painted over it.</summary>
    public void DrawBoard(BoardScreen board)
    {
        if (CoversBoard)
        {
            CoversBoard = false;
            board.Invalidate();
        }

        board.Draw();
    }

    /// <returns>The easiest gesture for a command on the top screen, or null if it has none.</returns>
    public string? Gesture(Command command) => mapper.Gesture(Top!.Context, command);

    /// <param name="note">Stands at the right end of the bar.</param>
    public void PaintTitle(string title, string note = "")
    {
        int rule = BodyTop - 2;
        PaintTitleBar(title, note);
        Canvas.Fill(0, rule, Canvas.Width, 1, Canvas.Theme.Border);
        Canvas.Fill(0, rule + 1, Canvas.Width, 1, Canvas.Theme.Paper);
    }

    /// <summary>Paints the title bar again, without the rule beneath it.</summary>
    public void PaintTitleBar(string title, string note)
    {
        Theme theme = Canvas.Theme;
        int height = BodyTop - 2;
        int margin = Margin;
        char[] noted = note.ToCharArray();
        int noteWidth = noted.Length == 0 ? 0 : Canvas.Measure(Font, noted, 0, noted.Length) + margin;
        int right = Canvas.Width - margin - noteWidth;
        char[] words = title.ToCharArray();
        CoversBoard = true;
        Canvas.Fill(0, 0, Canvas.Width, height, theme.Title);
        Canvas.TextOnBlank(Font, words, 0, words.Length, margin, 0, right - margin, height, theme.TitleText, theme.Title);
        if (noteWidth > 0)
        {
            Canvas.TextOnBlank(Font, noted, 0, noted.Length, right, 0, noteWidth, height, theme.TitleText, theme.Title, Align.Right, margin);
        }
    }

    /// <summary>Says at the foot of the screen, if it is tall enough, which buttons accept and leave.</summary>
    public void PaintFooter()
    {
        if (Canvas.Height >= Font.Height * 10)
        {
            string text = mapper.Gesture(InputContext.Menu, Command.Play) + ": OK    " + mapper.Gesture(InputContext.Menu, Command.Cancel) + ": cancel";
            Canvas.Text(Font, text, 0, Canvas.Height - Font.Height - Padding, Canvas.Width, Font.Height, Canvas.Theme.DimText, Canvas.Theme.Paper, Align.Centre);
        }
    }

    /// <summary>Shows at the right edge that the part from <paramref name="from"/> to <paramref name="to"/> of a whole is in view, unless that is all.</summary>
    public void PaintScrollBar(int from, int to, int whole, int rightInset = 0, int bottomInset = 0)
    {
        Theme theme = Canvas.Theme;
        int width = ScrollBarWidth;
        int body = BodyTop;
        int x = Canvas.Width - rightInset - width;
        int height = Canvas.Height - bottomInset - body;
        if (to - from < whole)
        {
            Canvas.Fill(x, body, 1, height, theme.Paper);
            int unit = (whole >> 16) + 1;
            int length = (to - from) / unit * height / (whole / unit);
            length = length < width * 2 ? width * 2 : length;
            int top = to == whole ? height - length : from / unit * (height - length) / (((whole - to + from) / unit) + 1);
            Canvas.Fill(x + 1, body, width - 1, height, theme.Raised);
            Canvas.Fill(x + 1, body + top, width - 1, length, theme.DimText);
        }
    }

    private void Show(Screen? screen)
    {
        Top = screen;
        mapper.IgnoresContext = screen != null && !screen.HasContextMenu;
        Invalidate();
    }

    private void PaintNotice()
    {
        for (var box = new NoticeBox(this, _notice!); !box.IsPainted;)
        {
            box.Step();
        }
    }
}
