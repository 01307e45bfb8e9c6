using Goban.Drawing;
using Goban.Platform;

namespace Goban.Widgets;

/// <summary>Shows, across the middle of the screen, how far a call has come that keeps the player waiting.</summary>
internal sealed class ProgressBox(IClock clock, Shell shell)
{
    // Work that is done sooner shows nothing, and longer work is painted no more often.
    private const int Interval = 250;

    /// <summary>Cleared when the call is over.</summary>
    public bool IsRunning;

    private int _since;

    public void Show(int percent)
    {
        int now = clock.Milliseconds;
        if (!IsRunning || now - _since >= Interval)
        {
            if (IsRunning)
            {
                Paint(shell.Canvas, "Working " + percent.ToString() + "%", percent);
            }

            IsRunning = true;
            _since = now;
        }
    }

    public void Announce(string text)
    {
        Paint(shell.Canvas, text, 0);
        IsRunning = true;
        _since = clock.Milliseconds;
    }

    private void Paint(Canvas canvas, string text, int percent)
    {
        Theme theme = canvas.Theme;
        int line = shell.Font.Height + (2 * shell.Padding);
        int bar = shell.Font.Height / 2;
        int x = canvas.Width / 8;
        int width = canvas.Width - (2 * x);
        int y = (canvas.Height - line - bar) / 2;
        int done = width * percent / 100;
        canvas.Frame(x - 1, y - 1, width + 2, line + bar + 2, theme.Accent);
        canvas.Text(shell.Font, text, x, y, width, line, theme.Text, theme.Paper, Align.Centre);
        canvas.Fill(x, y + line, done, bar, theme.Accent);
        canvas.Fill(x + done, y + line, width - done, bar, theme.Raised);
        shell.CoversBoard = true;
        shell.Invalidate();
    }
}
