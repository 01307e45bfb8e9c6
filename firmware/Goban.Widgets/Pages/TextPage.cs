using Goban.Drawing;
using Goban.Input;
using Goban.Text;

namespace Goban.Widgets;

/// <summary>A text of any length to scroll through. Only the lines that show are read.</summary>
internal sealed class TextPage(Shell shell, string title, ITextSource text) : Screen(shell, title)
{
    private readonly Trail _trail = new();
    private readonly LineWrapper _wrapper = WrapperFor(shell, text);
    private int _top;

    public TextPage(Shell shell, string title, string text)
        : this(shell, title, StringSource.Of(text))
    {
    }

    public override string Contents => CodePoints.ReadAll(text);

    private int FirstY => Shell.BodyTop + (Shell.Padding / 2);

    private int Lines => (Shell.Canvas.Height - FirstY) / _wrapper.Font.Height;

    public override void Handle(Command command)
    {
        // Every scroll paints the whole page, so a line at a time would be slow to read by.
        int lines = command is Command.Up or Command.Down ? Lines / 2 : Lines - 1;
        if (command is Command.Down or Command.Forward or Command.Right)
        {
            ScrollDown(lines);
        }
        else if (command is Command.Up or Command.Back)
        {
            for (; lines > 0 && _top > 0; lines--)
            {
                ScrollUp();
            }
        }
        else if (command is Command.Play or Command.Left)
        {
            Cancel();
        }
    }

    public override void Paint(Canvas canvas, bool all)
    {
        Theme theme = canvas.Theme;
        if (all)
        {
            Shell.PaintTitle(Title);
            canvas.Fill(0, Shell.BodyTop, canvas.Width, canvas.Height, theme.Paper);
        }

        text.Position = _top;
        for (int line = 0; line < Lines; line++)
        {
            _wrapper.Read(text);
            _wrapper.Paint(canvas, Shell.Margin, FirstY + (line * _wrapper.Font.Height), theme.Text, theme.Paper);
        }

        Shell.PaintScrollBar(_top, text.Position, text.End);
    }

    private static LineWrapper WrapperFor(Shell shell, ITextSource text)
    {
        text.Position = 0;
        int width = shell.Canvas.Width - shell.Margin - shell.ScrollBarWidth - (shell.Margin / 2);
        return new LineWrapper(shell.Canvas.Fonts.Legible(shell.Font, text), width);
    }

    private void ScrollDown(int lines)
    {
        text.Position = _top;
        int hidden = -Lines;
        for (; hidden < lines && text.Position < text.End; hidden++)
        {
            _wrapper.Read(text);
        }

        for (text.Position = _top; hidden > 0; hidden--)
        {
            _trail.Add(_top);
            _wrapper.Read(text);
            _top = text.Position;
        }
    }

    private void ScrollUp()
    {
        int old = _top;
        text.Position = _top = _trail.TakeBefore(old);
        while (_wrapper.Read(text) && text.Position < old)
        {
            _trail.Add(_top);
            _top = text.Position;
        }
    }
}
