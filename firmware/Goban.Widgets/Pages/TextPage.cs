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

        PaintScrollBar(text.Position);
    }

    private static LineWrapper WrapperFor(Shell shell, ITextSource text)
    {
        text.Position = 0;
        int width = shell.Canvas.Width - shell.Margin - shell.ScrollBarWidth - (shell.Margin / 2);
        return new LineWrapper(shell.Canvas.Fonts.Legible(shell.Font, text), width);
    }

    // A position counts bytes. In a short text, invisible characters among those would move the bar.
    private void PaintScrollBar(int bottom)
    {
        const int Counted = 1024;
        if (text.End > Counted || (_top == 0 && bottom == text.End))
        {
            Shell.PaintScrollBar(_top, bottom, text.End);
            return;
        }

        text.Position = 0;
        int above = CountShown(_top);
        int through = above + CountShown(bottom);
        Shell.PaintScrollBar(above, through, through + CountShown(text.End));
    }

    private int CountShown(int to)
    {
        int count = 0;
        for (int next; text.Position < to && (next = text.Read()) >= 0;)
        {
            count += next > '~' && Repertoire.IsIgnorable(next) ? 0 : 1;
        }

        return count;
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
