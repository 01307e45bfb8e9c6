using Goban.Drawing;
using Goban.Input;
using Goban.Platform;
using Goban.Text;
using Goban.Widgets;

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
        int y = font.Height + margin;

        canvas.Text(font, title, 0, 0, canvas.Width, y, theme.TitleText, theme.Title, Align.Centre);
        canvas.Fill(0, y, canvas.Width, canvas.Height - y, theme.Paper);
        var source = StringSource.Of(text);
        var wrapper = new LineWrapper(font, canvas.Width - (2 * margin), Breaks.AtSpacesOnly);
        for (y += margin; y < canvas.Height; y += font.Height)
        {
            wrapper.Read(source);
            wrapper.Paint(canvas, margin, y, theme.Text, theme.Paper);
        }

        card.CloseAll();
        host.Display.SetBacklight(100);
    }
}
