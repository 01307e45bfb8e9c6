using Goban.Drawing;
using Goban.Input;
using Goban.Text;

namespace Goban.Widgets;

/// <summary>
/// The on-screen keyboard: four rows of characters over a row of controls. It wraps at every edge, so no key is more
/// than seven presses from another, and the controls are one press above the top row.
/// </summary>
internal sealed class Keyboard(Shell shell)
{
    // What Press returns for the keys that type no character.
    public const int Nothing = 0;
    public const int MoveCaret = 1;
    public const int Erase = '\b';
    public const int Accept = '\n';
    public const int NewLine = '\r';

    private const int Columns = 10;
    private const int Rows = 5;
    private const int FirstControl = Columns * (Rows - 1);

    // One letter for each column of the last row: shift, page, caret, new line, space, erase and accept.
    private const string Controls = "SPCN__EEAA";

    private const int LettersPage = 0;
    private const int AccentsPage = 1;
    private const int Pages = 3;

    private int _focus;
    private int _painted = -1;
    private int _page;
    private bool _isShifted;
    private bool _isLocked;

    /// <summary>Whether the next letter is a capital because it starts a name, and not because the player asked.</summary>
    public bool StartsName { get; private set; }

    public int Top => shell.Canvas.Height - (Rows * KeyHeight);

    private int Gap => shell.Font.Height > Fonts.TinyHeight ? shell.Padding / 2 : 0;

    private int KeyHeight => shell.Font.Height + (Gap * (shell.Canvas.Height < 128 ? 1 : 3));

    private string Characters => _page switch
    {
        LettersPage when StartsName => "ABCDEFGHIJKLMNOPQRSTUVWXYZ.,-'1234567890",
        LettersPage when _isShifted => "ABCDEFGHIJKLMNOPQRSTUVWXYZ!?+:1234567890",
        LettersPage => "abcdefghijklmnopqrstuvwxyz.,-'1234567890",
        AccentsPage when _isShifted => "ÀÁÂÃÄÅÆÇČÈÉÊËÌÍÎÏŁÑÒÓÔÕÖØŌŠÙÚÛÜŪÝŽÐÞŒĆĞŞ",
        AccentsPage => "àáâãäåæçčèéêëìíîïłñòóôõöøōšùúûüūýžðþœćğß",
        _ => ".,:;!?'\"()+-*/=<>[]\\_#%&@$~^`|{}×½°«»€£©",
    };

    public void Move(Command direction)
    {
        int before = _focus;
        int row = _focus / Columns;
        if (direction is Command.Up or Command.Down)
        {
            _focus = (_focus + (direction == Command.Up ? Columns * (Rows - 1) : Columns)) % (Columns * Rows);
            return;
        }

        // A wheel has no up and down, so it runs on from row to row.
        int step = direction == Command.Left ? -1 : 1;
        do
        {
            _focus = shell.FromWheel ? (_focus + step + (Columns * Rows)) % (Columns * Rows)
                : (row * Columns) + ((_focus + step + Columns) % Columns);
        }
        while (KeyStart(_focus) == KeyStart(before));
    }

    /// <summary>Gives the focus to the key under a pixel, which is not above <see cref="Top"/>.</summary>
    public void FocusAt(int x, int y) => _focus = ((y - Top) / KeyHeight * Columns) + (x * Columns / shell.Canvas.Width);

    /// <summary>Makes the next letter a capital; a second time, all letters; a third, none.</summary>
    public void Shift()
    {
        _isLocked = _isShifted && !_isLocked && !StartsName;
        _isShifted = !_isShifted || _isLocked;
        StartsName = false;
        _painted = -1;
    }

    /// <summary>Shifts for the first letter of a name, or ends that. A shift of the player's own stays.</summary>
    public void StartName(bool isStart)
    {
        if (isStart ? !_isShifted : StartsName)
        {
            StartsName = _isShifted = isStart;
            _painted = -1;
        }
    }

    /// <summary>Presses the key that has the focus.</summary>
    /// <returns>The character that it types, or one of the constants.</returns>
    public int Press()
    {
        if (_focus < FirstControl)
        {
            char character = Characters[_focus];
            if (_isShifted && !_isLocked)
            {
                _isShifted = StartsName = false;
                _painted = -1;
            }

            return character;
        }

        switch (Controls[_focus - FirstControl])
        {
            case 'S':
                Shift();
                return Nothing;
            case 'P':
                _page = (_page + 1) % Pages;
                _painted = -1;
                return Nothing;
            case 'C':
                return MoveCaret;
            case 'N':
                return NewLine;
            case 'E':
                return Erase;
            case 'A':
                return Accept;
            default:
                return ' ';
        }
    }

    public void Paint(Canvas canvas, bool all)
    {
        if (all)
        {
            canvas.Fill(0, Top - 1, canvas.Width, 1, canvas.Theme.Depth == 1 ? canvas.Theme.Border : canvas.Theme.Paper);
            canvas.Fill(0, Top, canvas.Width, canvas.Height, canvas.Theme.Paper);
        }

        if (all || _painted < 0)
        {
            for (int key = 0; key < Columns * Rows; key++)
            {
                if (KeyStart(key) == key)
                {
                    PaintKey(canvas, key);
                }
            }
        }
        else if (_painted != _focus)
        {
            PaintKey(canvas, KeyStart(_painted));
            PaintKey(canvas, KeyStart(_focus));
        }

        _painted = _focus;
    }

    // A wide key takes two columns.
    private static int KeyStart(int key) =>
        key > FirstControl && Controls[key - FirstControl] == Controls[key - FirstControl - 1] ? key - 1 : key;

    private void PaintKey(Canvas canvas, int key)
    {
        int pitch = (canvas.Width - Gap) / Columns;
        int x = ((canvas.Width - (pitch * Columns) + Gap) / 2) + (key % Columns * pitch);
        int width = (key + 1 < Columns * Rows && KeyStart(key + 1) == key ? 2 * pitch : pitch) - Gap;
        int y = Top + (key / Columns * KeyHeight);
        Keycap.Paint(canvas, shell.Font, LabelOf(key, width), x, y, width, KeyHeight - Gap, key == KeyStart(_focus));
        if (key >= FirstControl && canvas.Theme.Depth == 1)
        {
            // In one bit a key has no colour of its own, and the words would run together.
            canvas.Fill(x + width - 1, y, 1, KeyHeight - Gap, canvas.Theme.Border);
        }
    }

    private string LabelOf(int key, int width) => key < FirstControl ? Characters.Substring(key, 1) : Controls[key - FirstControl] switch
    {
        'S' => _isLocked ? "AB" : "↑",
        'P' => _page == LettersPage ? "é" : _page == AccentsPage ? "#" : "a",
        'C' => "<>",
        'N' => "¶",
        'E' => "Del",
        'A' => "OK",
        _ => shell.Font.Width("Space") + 2 <= width ? "Space" : "Spc",
    };
}
