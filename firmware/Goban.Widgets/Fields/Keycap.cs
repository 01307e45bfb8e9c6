using Goban.Drawing;
using Goban.Text;

namespace Goban.Widgets;

/// <summary>A raised box with a label: a key of the keyboard, or the face of a dial.</summary>
internal static class Keycap
{
    public static void Paint(Canvas canvas, Font font, string label, int x, int y, int width, int height, bool hasFocus)
    {
        Theme theme = canvas.Theme;
        ushort paper = hasFocus ? theme.Selection : theme.Raised;
        canvas.Text(font, label, x, y, width, height, hasFocus ? theme.SelectionText : theme.Text, paper, Align.Centre);
        if (paper == theme.Paper && height > font.Height + 2)
        {
            canvas.Frame(x, y, width, height, theme.Border);
        }
    }
}
