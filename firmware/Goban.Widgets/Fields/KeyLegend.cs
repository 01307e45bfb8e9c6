using Goban.Drawing;
using Goban.Input;
using Goban.Text;

namespace Goban.Widgets;

/// <summary>Names the buttons that erase, accept and cancel, just above the keyboard.</summary>
/// <param name="bottom">The first row of pixels that is the keyboard's.</param>
internal sealed class KeyLegend(Shell shell, int bottom)
{
    private const string Gap = "   ";

    /// <summary>The first row of pixels below the title bar.</summary>
    public int BodyTop => IsCramped ? Font.Height : shell.BodyTop;

    /// <summary>The first row of pixels that is the legend's, once it has been painted.</summary>
    public int Top { get; private set; }

    // On a low LCD the title bar shrinks to a line of small text, and names the button that cancels.
    private bool IsCramped => bottom - shell.BodyTop < (2 * shell.Font.Height) + (2 * Font.Height) + 2;

    private Font Font => shell.Font.Height == Fonts.LargeHeight ? shell.Font : shell.Canvas.Fonts.Tiny;

    public bool LeavesRoomFor(int height) => bottom - (2 * Font.Height) >= height;

    /// <summary>Paints the legend and the title bar.</summary>
    public void Paint(Canvas canvas, string title, string note)
    {
        string cancel = Name(Command.Cancel, ": cancel");
        string keys = (Name(Command.Erase, ": erase") + Gap + Name(Command.Accept, ": OK")).Trim();
        Top = bottom;
        if (IsCramped)
        {
            int width = Font.Width(cancel) + 2;
            PaintLine(canvas, Fits(keys) ? keys : (Name(Command.Erase, ":Del") + " " + Name(Command.Accept, ":OK")).Trim());
            canvas.Text(Font, " " + title + " " + note, 0, 0, canvas.Width - width, Font.Height, canvas.Theme.TitleText, canvas.Theme.Title);
            canvas.Text(Font, cancel, canvas.Width - width, 0, width, Font.Height, canvas.Theme.TitleText, canvas.Theme.Title);
            shell.CoversBoard = true;
            return;
        }

        shell.PaintTitle(title, note);
        bool isOneLine = Fits(keys + Gap + cancel);
        PaintLine(canvas, isOneLine ? keys + Gap + cancel : cancel);
        if (!isOneLine)
        {
            PaintLine(canvas, keys);
        }
    }

    private string Name(Command command, string meaning) => shell.Gesture(command) is { } gesture ? gesture + meaning : "";

    private bool Fits(string text) => Font.Width(text) <= shell.Canvas.Width;

    private void PaintLine(Canvas canvas, string text)
    {
        Theme theme = canvas.Theme;
        Top -= Font.Height;
        canvas.Text(Font, text, 0, Top, canvas.Width, Font.Height, theme.Depth == 1 ? theme.Paper : theme.DimText, theme.Depth == 1 ? theme.Text : theme.Paper, Align.Centre);
    }
}
