using Goban.Drawing;
using Goban.Platform;
using Goban.Text;

namespace Goban.Widgets;

/// <summary>Paints a notice over the foot of a screen, a line at a time. As a display it passes on only what lies above the notice.</summary>
internal sealed class NoticeBox(Shell shell, string text) : IDisplay
{
    private readonly IDisplay _lcd = shell.Canvas.Display;
    private readonly StringSource _source = StringSource.Of(text);
    private readonly LineWrapper _wrapper = new(shell.Canvas.Fonts.Legible(shell.Font, text), shell.Canvas.Width - (2 * shell.Margin));
    private int _top = shell.Canvas.Height;
    private int _y = shell.Canvas.Height - shell.Padding;
    private bool _isMeasured;

    public bool IsPainted => _isMeasured && _y >= shell.Canvas.Height - shell.Padding;

    /// <summary>Measures or paints one more line.</summary>
    public void Step()
    {
        Canvas canvas = shell.Canvas;
        Theme theme = canvas.Theme;
        Font font = _wrapper.Font;
        int padding = shell.Padding;
        if (_isMeasured)
        {
            _wrapper.Read(_source);
            _wrapper.Paint(canvas, shell.Margin, _y + (padding / 2), theme.Paper, theme.Text);
            _y += font.Height;
        }
        else if (_source.Position < _source.End && _y >= font.Height + padding)
        {
            _wrapper.Read(_source);
            _y -= font.Height;
        }
        else
        {
            _isMeasured = shell.CoversBoard = true;
            _source.Position = 0;
            _top = _y - padding;
            canvas.Fill(0, _top, canvas.Width, 1, theme.Paper);
            canvas.Fill(0, _top + 1, canvas.Width, canvas.Height, theme.Text);
        }
    }

    public void Write(int x, int y, int width, int height, ushort[] pixels)
    {
        if (y < _top)
        {
            _lcd.Write(x, y, width, y + height > _top ? _top - y : height, pixels);
        }
    }

    public void SetBacklight(int percent) => _lcd.SetBacklight(percent);
}
