using Goban.Drawing;
using Goban.Game;
using Goban.Platform;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>
/// What a list of files shows of its selected row, painted a slice at a time over what the last one showed. On a large LCD that is
/// the position and some words, beside the rows or beneath them; on a small one, three lines of words beneath them.
/// </summary>
internal sealed class FilePane
{
    private const int BoardSide = 97;
    private const int Gap = 4;
    private const int SmallLines = 3;

    private readonly Shell _shell;
    private readonly Card _card;
    private readonly int _left;
    private readonly int _width;
    private FileSummary? _summary;
    private StringSource? _words;
    private LineWrapper? _wrapper;
    private PositionReader? _position;
    private Thumbnail? _thumbnail;
    private int _y;

    /// <param name="summary">Null if there is no position to show.</param>
    public FilePane(Shell shell, Card card, FileSummary? summary, string words)
    {
        Canvas canvas = shell.Canvas;
        bool isLarge = IsLarge(shell);
        _shell = shell;
        _card = card;
        _summary = summary;
        _left = IsBeside(shell) ? BoardLeft : isLarge ? BoardSide + (2 * Gap) : shell.Margin;
        _width = canvas.Width - _left - (IsBeside(shell) ? 1 : shell.Margin);
        _y = IsBeside(shell) ? BoardTop + BoardSide + Gap : isLarge ? BoardTop : canvas.Height - HeightOn(shell) + 2;
        _words = StringSource.Of(words);
        _wrapper = new LineWrapper(canvas.Fonts.Legible(isLarge ? canvas.Fonts.Medium : shell.Font, words), _width, Breaks.AroundEastAsian);
    }

    public bool IsPainted { get; private set; }

    private int BoardLeft => IsBeside(_shell) ? _shell.Canvas.Width - BoardSide - Gap : Gap;

    private int BoardTop => IsBeside(_shell) ? _shell.BodyTop + 2 : _shell.Canvas.Height - BoardSide - Gap;

    public static bool IsLarge(Shell shell) => shell.Font.Height == Fonts.LargeHeight;

    public static int WidthOn(Shell shell) => IsBeside(shell) ? BoardSide + (2 * Gap) + 1 : 0;

    public static int HeightOn(Shell shell) => IsBeside(shell) ? 0 : IsLarge(shell) ? BoardSide + (2 * Gap) + 1 : (SmallLines * shell.Font.Height) + 2;

    /// <summary>Paints the pane empty, with a rule between it and the rows.</summary>
    public static void Clear(Shell shell)
    {
        Canvas canvas = shell.Canvas;
        bool isBeside = IsBeside(shell);
        int x = isBeside ? canvas.Width - WidthOn(shell) : 0;
        int y = isBeside ? shell.BodyTop : canvas.Height - HeightOn(shell);
        canvas.Fill(x, y, canvas.Width - x, canvas.Height - y, canvas.Theme.Paper);
        canvas.Fill(x, y, isBeside ? 1 : canvas.Width, isBeside ? canvas.Height - y : 1, canvas.Theme.Border);
    }

    public void Step()
    {
        if (_wrapper != null)
        {
            PaintLine(_wrapper, _words!);
        }
        else if (_thumbnail != null)
        {
            IsPainted = _thumbnail.Step();
            _thumbnail = IsPainted ? null : _thumbnail;
        }
        else if (_summary is { HasPosition: true })
        {
            ReadPosition(_summary);
        }
        else
        {
            _shell.Canvas.Fill(BoardLeft, BoardTop, BoardSide, BoardSide, _shell.Canvas.Theme.Paper);
            IsPainted = true;
        }
    }

    private static bool IsBeside(Shell shell) => IsLarge(shell) && shell.Canvas.Width > shell.Canvas.Height;

    private void PaintLine(LineWrapper wrapper, StringSource words)
    {
        Canvas canvas = _shell.Canvas;
        if (words.Position < words.End && _y + wrapper.Font.Height <= canvas.Height)
        {
            wrapper.Read(words);
            wrapper.Paint(canvas, _left, _y, _summary == null ? canvas.Theme.DimText : canvas.Theme.Text, canvas.Theme.Paper);
            _y += wrapper.Font.Height;
            return;
        }

        canvas.Fill(_left, _y, _width, canvas.Height - _y, canvas.Theme.Paper);
        _wrapper = null;
        _words = null;
        IsPainted = !IsLarge(_shell);
    }

    private void ReadPosition(FileSummary summary)
    {
        try
        {
            if (_position == null)
            {
                _position = new PositionReader(_card, summary);
            }
            else if (_position.Step())
            {
                _card.Close(summary.Path);
                _thumbnail = new Thumbnail(_shell.Canvas, _position.Board, BoardLeft, BoardTop, BoardSide);
                _position = null;
            }
        }
        catch (CardException)
        {
            // Opening the file meets the same fault, and tells the player.
            _summary = null;
            _position = null;
        }
    }
}
