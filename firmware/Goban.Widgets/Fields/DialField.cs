using Goban.Drawing;
using Goban.Input;
using Goban.Text;

namespace Goban.Widgets;

/// <summary>A field whose text is put together from a row of dials, so that buttons can only make a valid one.</summary>
/// <param name="compose">Makes the text from the dials' values.</param>
/// <param name="freeText">If not null, a last cell opens the keyboard on this text.</param>
internal class DialField(Shell shell, string title, Dial[] dials, TextMaker compose, Acceptor acceptor, string? freeText = null)
    : Screen(shell, title, acceptor)
{
    private const string KeyboardLabel = "abc";

    private int _focus;

    public override string Contents => compose();

    private int Cells => dials.Length + (freeText == null ? 0 : 1);

    /// <summary>Makes a field for a whole number in a range.</summary>
    public static DialField ForNumber(Shell shell, string title, int min, int max, int value, NumberHandler take, bool wraps = true)
    {
        var dial = new Dial("", min, max, value) { Wraps = wraps };
        return new DialField(shell, title, [dial], () => dial.Text, Numbers.InRange(title, min, max, take));
    }

    public override void Handle(Command command)
    {
        if (command is Command.Left or Command.Right && Cells > 1)
        {
            _focus = (_focus + (command == Command.Left ? Cells - 1 : 1)) % Cells;
        }
        else if (command == Command.Play && _focus == dials.Length)
        {
            SwitchToKeyboard(freeText!);
        }
        else if (command == Command.Play)
        {
            Submit(compose());
        }
        else if (_focus < dials.Length)
        {
            // A wheel goes down a menu as it turns clockwise, but that should raise a number.
            int up = Shell.FromWheel ? -1 : 1;
            Dial dial = dials[_focus];
            int steps = command switch
            {
                Command.Up => up,
                Command.Down => -up,
                Command.Left or Command.Back => -dial.Leap,
                Command.Right or Command.Forward => dial.Leap,
                _ => 0,
            };
            dial.Turn(steps, Shell.Repeats);
        }
    }

    public override void Paint(Canvas canvas, bool all)
    {
        Theme theme = canvas.Theme;
        Font font = Shell.Font;
        if (all)
        {
            Shell.PaintTitle(Title);
            canvas.Fill(0, Shell.BodyTop, canvas.Width, canvas.Height, theme.Paper);
            Shell.PaintFooter();
        }

        int gap = Shell.Margin;
        int keyboard = freeText == null ? 0 : font.Width(KeyboardLabel) + (2 * gap) + 2;
        int width = ((canvas.Width - gap - keyboard) / dials.Length) - gap;
        width = width > font.Height * 6 ? font.Height * 6 : width;
        int height = font.Height + (2 * Shell.Padding);
        int x = (canvas.Width - (dials.Length * (width + gap)) - keyboard + gap) / 2;
        int y = (Shell.BodyTop + canvas.Height - height) / 2;
        for (int cell = 0; cell < dials.Length; cell++, x += width + gap)
        {
            bool hasFocus = cell == _focus;
            Label(canvas, dials[cell].Caption, x, y - (2 * font.Height), width, theme.DimText);
            Label(canvas, hasFocus ? "↑" : "", x, y - font.Height, width, theme.Accent);
            Keycap.Paint(canvas, font, dials[cell].Text, x, y, width, height, hasFocus);
            Label(canvas, hasFocus ? "↓" : "", x, y + height, width, theme.Accent);
        }

        if (freeText != null)
        {
            Keycap.Paint(canvas, font, KeyboardLabel, x, y, keyboard - gap, height, _focus == dials.Length);
            string result = _focus == dials.Length ? "Type it instead" : compose() == "" ? "Not set" : dials.Length > 1 ? compose() : "";
            Label(canvas, result, 0, y + height + font.Height + Shell.Padding, canvas.Width, theme.Text);
        }
    }

    private void Label(Canvas canvas, string text, int x, int y, int width, ushort colour) =>
        canvas.Text(Shell.Font, text, x, y, width, Shell.Font.Height, colour, canvas.Theme.Paper, Align.Centre);
}
