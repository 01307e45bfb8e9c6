using Goban.Drawing;
using Goban.Input;
using Goban.Platform;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Shows a board's owner whether its buttons, colours and battery gauge work, and how fast it is.</summary>
internal sealed class DeviceCheck : Screen
{
    public const string Label = "Device Check";

    private const int BatteryMilliseconds = 1000;

    private readonly DeviceReport _report;
    private readonly IClock _clock;
    private int _down;
    private int _last;
    private int _readAt;
    private string _keyOrTouch = "";

    public DeviceCheck(Shell shell, DeviceReport report, IClock clock)
        : base(shell, Label)
    {
        _report = report;
        _clock = clock;

        // It is written now too, in case no button works.
        report.Write();
    }

    public override string Contents => _report.Text;

    public override void Handle(Command command)
    {
        // Every button but those that leave is only shown.
    }

    public override bool SeeButtons(int down)
    {
        _last = (down & ~_down) != 0 ? down : _last;
        _down = down;
        _report.Pressed |= down;
        Shell.Touch();
        return true;
    }

    /// <summary>Shows a key or a touch where the last button is named.</summary>
    public void See(string keyOrTouch)
    {
        _last = 0;
        _keyOrTouch = keyOrTouch;
        Shell.Touch();
    }

    public override bool Tick()
    {
        if (_clock.Milliseconds - _readAt < BatteryMilliseconds)
        {
            return false;
        }

        _readAt = _clock.Milliseconds;
        Shell.Touch();
        return _report.ReadBattery();
    }

    public override void Interrupt() => _report.Write();

    public override void Cancel()
    {
        base.Cancel();
        Shell.Tell((_last == 0 ? "" : "You left by" + _report.NamesOf(_last) + ". ") + _report.Write());
    }

    public override void Paint(Canvas canvas, bool all)
    {
        Font font = Shell.Font;
        int line = font.Height + (canvas.Height > 10 * font.Height ? Shell.Padding : 0);
        int y = Shell.BodyTop;
        int bars = canvas.Height - y > 9 * line ? 2 * line : canvas.Height - y - (_report.Lines.Length * line);
        Shell.PaintTitle(Label, _last == 0 ? _keyOrTouch : _report.NamesOf(_last));
        if (all)
        {
            canvas.Fill(0, y, canvas.Width, canvas.Height, canvas.Theme.Paper);
            PaintBars(canvas, y, bars - 1);
        }

        y += bars;
        foreach (string text in _report.Lines)
        {
            canvas.Text(font, text, Shell.Margin, y, canvas.Width - Shell.Margin, line, canvas.Theme.Text, canvas.Theme.Paper);
            y += line;
        }

        PaintButtons(canvas, y + Shell.Padding, line);
    }

    private void PaintBars(Canvas canvas, int y, int height)
    {
        int depth = canvas.Theme.Depth;
        string[] names = depth == 1 ? ["Black", "White"] : depth == 2 ? ["Black", "Dark", "Light", "White"] : ["Black", "Blue", "Red", "Green", "White"];
        ushort[] colours = depth == 1 ? [Rgb.Black, Rgb.White]
            : depth == 2 ? [Rgb.Black, Rgb.DarkGrey, Rgb.LightGrey, Rgb.White]
            : [Rgb.Black, Rgb.Of(0x0000FF), Rgb.Of(0xFF0000), Rgb.Of(0x00FF00), Rgb.White];
        for (int bar = 0; bar < names.Length; bar++)
        {
            int x = canvas.Width * bar / names.Length;
            ushort ink = 2 * bar < names.Length ? Rgb.White : Rgb.Black;
            canvas.Text(canvas.Width < 160 ? canvas.Fonts.Tiny : Shell.Font, names[bar], x, y, (canvas.Width * (bar + 1) / names.Length) - x, height, ink, colours[bar], Align.Centre);
        }

        canvas.Frame(0, y, canvas.Width, height, canvas.Theme.Border);
    }

    // Each is a key: framed once it has been pressed, and filled while it is down.
    private void PaintButtons(Canvas canvas, int y, int height)
    {
        Theme theme = canvas.Theme;
        string[] names = _report.ButtonNames;
        int x = Shell.Margin;
        for (int bit = 0; bit < names.Length; bit++)
        {
            int width = Shell.Font.Width(names[bit]) + (2 * Shell.Margin);
            if (x + width > canvas.Width)
            {
                x = Shell.Margin;
                y += height + 2;
            }

            if (y + height > canvas.Height)
            {
                return;
            }

            bool isDown = ((_down >> bit) & 1) != 0;
            bool wasPressed = ((_report.Pressed >> bit) & 1) != 0;
            ushort ink = isDown ? theme.SelectionText : wasPressed ? theme.Text : theme.DimText;
            canvas.Text(Shell.Font, names[bit], x, y, width, height, ink, isDown ? theme.Selection : theme.Paper, Align.Centre);
            if (wasPressed)
            {
                canvas.Frame(x, y, width, height, theme.Accent);
            }

            x += width + 2;
        }
    }
}
