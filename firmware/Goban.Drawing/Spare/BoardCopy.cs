using Goban.Platform;

namespace Goban.Drawing;

/// <summary>
/// A picture of the board's area without the cursor, which brings the board back from under a menu in one write.
/// It catches up with the LCD while the device is idle, so that a step pays nothing for it.
/// </summary>
internal sealed class BoardCopy(Canvas canvas, Viewport view, PointGrid points, Margins margins)
{
    private const int BandHeight = 24;

    private readonly Picture _picture = new(view.Area.Width, view.Area.Height);
    private readonly Box _band = new();

    /// <summary>The margins are copied down to this row of pixels.</summary>
    private int _marginsEnd;

    /// <summary>The view has moved, or was laid out anew.</summary>
    public void Forget() => _marginsEnd = 0;

    /// <summary>Copies a row of points that has changed, or else a band of the margins. The LCD must be up to date.</summary>
    /// <returns>False if nothing was left to copy.</returns>
    public bool CatchUp()
    {
        if (points.ChangedRows == 0 && _marginsEnd >= view.Area.Height)
        {
            return false;
        }

        IDisplay lcd = canvas.Display;
        canvas.Display = _picture;
        if (points.ChangedRows != 0)
        {
            int row = 0;
            while (!HasChanged(row))
            {
                row++;
            }

            points.Redraw(0, row, view.Columns, row);
            points.ChangedRows &= ~(1L << row);
        }
        else
        {
            _band.Set(0, _marginsEnd, view.Area.Width, BandHeight);
            margins.Draw(_band);
            _marginsEnd += BandHeight;
        }

        canvas.Display = lcd;
        return true;
    }

    /// <summary>Sends the picture, and over it the rows that it lags behind in.</summary>
    /// <returns>False if it is of another view, and nothing was sent.</returns>
    public bool Send()
    {
        if (_marginsEnd < view.Area.Height)
        {
            return false;
        }

        _picture.SendTo(canvas.Display);
        for (int row = 0; row < view.Rows && points.ChangedRows != 0; row++)
        {
            if (HasChanged(row))
            {
                points.Redraw(0, row, view.Columns, row);
            }
        }

        return true;
    }

    private bool HasChanged(int row) => (points.ChangedRows & (1L << row)) != 0;
}
