using Goban.Drawing;
using Goban.Input;

namespace Goban.Widgets;

/// <summary>A list to choose from, of any length: only the rows that show are asked for.</summary>
internal abstract class ListScreen(Shell shell, string title, Acceptor? acceptor = null) : Screen(shell, title, acceptor)
{
    private const int LongList = 30;

    /// <summary>With spare memory, this many rows are kept as they were laid out. It is more than two screens of them.</summary>
    private const int RowsKept = 32;

    public int Selected;

    // The rows on the LCD, as last painted.
    private int _first;
    private int _end;
    private int _highlighted;
    private int _right;
    private RowLayout?[]? _kept;

    public abstract int Count { get; }

    protected virtual string WhenEmpty => "Nothing here";

    /// <summary>Stands in the title bar, before the selection's place in a long list.</summary>
    protected virtual string Hint => "";

    public abstract Row RowAt(int index);

    public override void Handle(Command command)
    {
        int page = _end - _first > 1 ? _end - _first - 1 : 1;
        switch (command)
        {
            case Command.Up:
                Move(-Stride());
                break;
            case Command.Down:
                Move(Stride());
                break;
            case Command.Back:
                Move(-page * Stride());
                break;
            case Command.Forward:
                Move(page * Stride());
                break;
            case Command.Left when Shell.Repeats == 0:
                Cancel();
                break;
            case Command.Play or Command.Right when Shell.Repeats == 0 && Selected < Count:
                Choose(Selected);
                break;
        }
    }

    /// <summary>Leaves an item's action in <see cref="Shell.Chosen"/>.</summary>
    public virtual void Choose(int index)
    {
        Selected = index;
        Shell.Chosen = RowAt(index).Act;
        Refresh();
    }

    /// <returns>The item that is painted on a row of pixels, or -1.</returns>
    public int IndexAt(int y)
    {
        var painter = new RowPainter(Shell);
        y -= Shell.BodyTop;
        for (int index = _first; y >= 0 && index < _end && index < Count; index++)
        {
            y -= LayoutAt(painter, index).Height;
            if (y < 0)
            {
                return index;
            }
        }

        return -1;
    }

    /// <summary>Selects the item that has just this label, if there is one.</summary>
    public void StartOn(string label)
    {
        for (int index = 0, count = label == "" ? 0 : Count; index < count; index++)
        {
            if (RowAt(index).Label == label)
            {
                Selected = index;
                return;
            }
        }
    }

    /// <summary>Finds an item by its label, without regard to case or a closing question mark.</summary>
    /// <returns>Its index, or -1.</returns>
    public int Find(string label)
    {
        string wanted = Plain(label);
        for (int index = 0; index < Count; index++)
        {
            if (Plain(RowAt(index).Label) == wanted)
            {
                return index;
            }
        }

        return -1;
    }

    public override void Paint(Canvas canvas, bool all)
    {
        int count = Count;
        _kept = canvas.Fonts.SpareBytes == 0 ? null : all || _kept == null ? new RowLayout[RowsKept] : _kept;
        Selected = Selected < count ? Selected : count > 0 ? count - 1 : 0;
        string place = count > LongList ? (Hint + "  " + (Selected + 1).ToString() + "/" + count.ToString()).Trim() : Hint;
        if (all)
        {
            Shell.PaintTitle(Title, place);
        }
        else if (count > LongList)
        {
            Shell.PaintTitleBar(Title, place);
        }

        if (count == 0)
        {
            int top = Shell.BodyTop;
            canvas.Text(Shell.Font, WhenEmpty, 0, top, canvas.Width, canvas.Height - top, canvas.Theme.DimText, canvas.Theme.Paper, Align.Centre);
            return;
        }

        var painter = new RowPainter(Shell);
        if (!all && Selected >= _first && Selected < _end)
        {
            PaintRows(painter, false);
            return;
        }

        Scroll(painter, count);

        // Whether a scroll bar takes the end of the rows is known once they are painted.
        _right = canvas.Width;
        int bottom = PaintRows(painter, true);
        canvas.Fill(0, bottom, _right, canvas.Height - bottom, canvas.Theme.Paper);
        _right -= _end - _first < count ? Shell.ScrollBarWidth : 0;
        Shell.PaintScrollBar(_first, _end, count);
    }

    /// <summary>Has the rows made and painted again, because what they say may have changed.</summary>
    protected void Refresh()
    {
        Release();
        Shell.Invalidate();
    }

    private static string Plain(string label) => label.Trim().TrimEnd(['?']).ToLower();

    // A held button gathers speed in a long list.
    private int Stride() => Shell.Repeats < 20 || Count < 100 ? 1 : Shell.Repeats < 50 || Count < 2500 ? 10 : 100;

    // A fresh press wraps round at the ends; a held button or a page stops there.
    private void Move(int rows)
    {
        int last = Count - 1;
        int wanted = Selected + rows;
        bool wraps = Shell.Repeats == 0 && rows is 1 or -1;
        if (last >= 0)
        {
            Selected = wanted < 0 ? (wraps ? last : 0) : wanted > last ? (wraps ? 0 : last) : wanted;
        }
    }

    // A selection that leaves the screen comes back in its middle, so that most presses paint only two rows.
    private void Scroll(RowPainter painter, int count)
    {
        if (Selected < _first || Selected >= _end || _end > count)
        {
            int ahead = Selected + ((_end - _first) / 2);
            _first = FirstToShow(painter, ahead < count ? ahead : count - 1);
            _first = _first > Selected ? Selected : _first;
        }
        else
        {
            int first = FirstToShow(painter, Selected);
            _first = _first < first ? first : _first;
        }
    }

    private RowLayout LayoutAt(RowPainter painter, int index)
    {
        RowLayout? layout = _kept?[index % RowsKept];
        if (layout != null && layout.Index == index)
        {
            return layout;
        }

        layout = painter.Lay(RowAt(index), index);
        _kept?[index % RowsKept] = layout;
        return layout;
    }

    private int FirstToShow(RowPainter painter, int last)
    {
        int room = Shell.Canvas.Height - Shell.BodyTop;
        int first = last + 1;
        for (int least = painter.PlainHeight; first > 0 && room >= least && (room -= LayoutAt(painter, first - 1).Height) >= 0;)
        {
            first--;
        }

        return first;
    }

    /// <returns>Where the last row ends.</returns>
    private int PaintRows(RowPainter painter, bool all)
    {
        int selected = Selected;
        int y = Shell.BodyTop;
        int bottom = Shell.Canvas.Height;
        int end = all ? Count : (selected > _highlighted ? selected : _highlighted) + 1;
        int index = _first;
        for (int lowest = bottom - painter.PlainHeight, right = _right; index < end && y <= lowest; index++)
        {
            RowLayout layout = LayoutAt(painter, index);
            int below = y + layout.Height;
            if (below > bottom)
            {
                break;
            }

            if (all || index == selected || index == _highlighted)
            {
                painter.Paint(layout, y, right, index == selected);
            }

            y = below;
        }

        _end = all ? index : _end;
        _highlighted = selected;
        return y;
    }
}
