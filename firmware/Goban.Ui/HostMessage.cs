using Goban.Drawing;
using Goban.Input;
using Goban.Platform;
using Goban.Text;

namespace Goban.Ui;

/// <summary>Lets a host say something while the plugin is not running, such as why it stopped.</summary>
public static class HostMessage
{
    /// <summary>Fills the screen with a title and as much of a text as fits, and turns the backlight on.</summary>
    public static void Show(IHost host, Keymap keymap, string title, string text)
    {
        var card = new Card(host.Storage, host.Checksum);
        var canvas = new Canvas(host.Display, keymap.Width, keymap.Height, keymap.Depth, new Fonts(new Charsets(card)));
        Theme theme = canvas.Theme;
        Font font = canvas.Height < 8 * Fonts.LargeHeight ? canvas.Fonts.Tiny : canvas.Fonts.Large;
        int margin = font.Height / 2;
        int width = canvas.Width - (2 * margin);
        int y = font.Height + margin;

        canvas.Text(font, title, 0, 0, canvas.Width, y, theme.TitleText, theme.Title, Align.Centre);
        canvas.Fill(0, y, canvas.Width, canvas.Height - y, theme.Paper);
        y += margin;
        foreach (string paragraph in text.Split('\n'))
        {
            char[] chars = paragraph.ToCharArray();
            int start = 0;
            do
            {
                int end = LineEnd(font, chars, start, width);
                canvas.Text(font, chars, start, end - start, margin, y, width, font.Height, theme.Text, theme.Paper);
                start = end < chars.Length && chars[end] == ' ' ? end + 1 : end;
                y += font.Height;
            }
            while (start < chars.Length && y < canvas.Height);
        }

        card.CloseAll();
        host.Display.SetBacklight(100);
    }

    private static int LineEnd(Font font, char[] text, int start, int width)
    {
        int end = Canvas.Fit(font, text, start, text.Length, width);
        for (int space = end; space > start && end < text.Length; space--)
        {
            if (text[space] == ' ')
            {
                return space;
            }
        }

        return end;
    }
}
