using Goban.Drawing;

namespace Goban.Widgets;

/// <summary>
/// What of a list is on the LCD, and what is still to come. A press paints the rows as far as they are known, and no more
/// text than is quick to paint. <see cref="Fill"/> then paints the rest and reads each <see cref="Draft"/>, a slice at a time.
/// </summary>
internal sealed class ListView(ListScreen list, Shell shell)
{
    /// <summary>More than any LCD shows, and few enough for a bit each.</summary>
    private const int MostRows = 16;

    /// <summary>With spare memory, this many rows are kept as they were read and laid out.</summary>
    private const int RowsKept = 2 * MostRows;

    // Work is counted in IL operations with ready-made glyphs, roughly. A row is begun while some of the allowance is left.
    private const int Allowance = 8_500;
    private const int LayWork = 300;
    private const int MeasureWork = 10;
    private const int RowWork = 190;
    private const int GlyphWork = 28;
    private const int NoteWork = 150;

    /// <summary>Where each row on the LCD starts, and where the last ends.</summary>
    private readonly short[] _tops = new short[MostRows + 1];
    private readonly bool _isFull = shell.Canvas.Fonts.SpareBytes > 0;
    private RowLayout?[] _kept = new RowLayout[shell.Canvas.Fonts.SpareBytes > 0 ? RowsKept : 1];
    private ReadRows? _read;
    private int _highlighted = -1;
    private int _count;
    private int _workLeft;

    // A bit for each row on the LCD: those that are not painted as they are known, and the drafts.
    private int _owed;
    private int _unread;
    private int _halfPainted = -1;

    /// <summary>Whether a row has turned out higher than its draft. Those below it then move once, when all are read.</summary>
    private bool _isShifted;

    public bool IsFilling => (_owed | _unread) != 0 || _isShifted;

    /// <summary>Whether the selection or the number of rows is not as it was painted.</summary>
    public bool IsBehind => _highlighted != list.Selected || _count != list.Count;

    private ReadRows Read => _read ??= new ReadRows(_isFull ? RowsKept : MostRows);

    private int Bottom => shell.Canvas.Height - list.PaneHeight;

    /// <summary>Where the rows end, and with them a scroll bar.</summary>
    private int Right => shell.Canvas.Width - list.PaneWidth;

    public int BottomOf(int index) => _tops[index - list.First + 1];

    /// <summary>Returns the first item of some rows on the LCD, which are given as a bit each.</summary>
    public int FirstOf(int rows)
    {
        int index = list.First;
        for (; (rows & 1) == 0; rows >>= 1)
        {
            index++;
        }

        return index;
    }

    /// <returns>The item that is painted on a row of pixels, or -1.</returns>
    public int IndexAt(int y)
    {
        int index = list.First;
        while (index < list.End && y >= BottomOf(index))
        {
            index++;
        }

        return y < _tops[0] || index >= list.End || index >= list.Count ? -1 : index;
    }

    /// <param name="noted">The characters that were just made and painted at the right of the title.</param>
    public void Paint(bool all, int count, int noted)
    {
        var painter = new RowPainter(shell, list.PaneWidth);
        int selected = list.Selected;
        bool showsMore = count != _count && list.End >= (count < _count ? count : _count);
        _kept = all && !list.HasDrafts ? new RowLayout[_kept.Length] : _kept;
        if (all || showsMore || selected < list.First || selected >= list.End)
        {
            // Without ready-made glyphs no page is quick, and one sweep looks best.
            _workLeft = _isFull ? Allowance - (NoteWork * noted) : int.MaxValue;
            Scroll(painter, count);
            PaintPage(painter, count, true);
        }
        else if (_highlighted != selected)
        {
            PaintRow(painter, _highlighted, false);
            PaintRow(painter, selected, false);
        }

        _highlighted = selected;
        if (count != _count)
        {
            _count = count;
            PaintScrollBar();
        }
    }

    /// <summary>Reads, lays out or paints one more row.</summary>
    public void Fill()
    {
        var painter = new RowPainter(shell, list.PaneWidth);
        if (_owed != 0 && !_isShifted)
        {
            int index = FirstOf(_owed);
            if (_kept[index % _kept.Length] is { } layout && layout.Index == index)
            {
                PaintRow(painter, index, true);
            }
            else
            {
                LayoutAt(painter, index);
            }
        }
        else if (_unread != 0)
        {
            int index = FirstOf(_unread);
            if (TryRead(index))
            {
                int bit = 1 << (index - list.First);
                _unread &= ~bit;
                _owed |= bit;
                _halfPainted = -1;
                _isShifted |= LayoutAt(painter, index).Height != BottomOf(index) - _tops[index - list.First];
            }
        }
        else
        {
            _workLeft = 0;
            ShowSelected(painter);
            PaintPage(painter, _count, false);
            PaintScrollBar();
        }
    }

    /// <summary>Reads one of the rows that a page either way would show, nearest first.</summary>
    /// <returns>False if they are all read.</returns>
    public bool ReadAhead()
    {
        for (int step = 0, count = list.Count; step < RowsKept - 1; step++)
        {
            int index = list.Selected + ((step & 1) == 0 ? -step / 2 : (step + 1) / 2);
            if (index >= 0 && index < count && Read[index] == null && list.RowAtHand(index) is Draft)
            {
                if (TryRead(index))
                {
                    LayoutAt(new RowPainter(shell, list.PaneWidth), index);
                }

                return true;
            }
        }

        return false;
    }

    private bool TryRead(int index)
    {
        Row? row = list.Read(index);
        if (row != null)
        {
            Read[index] = row;
            _kept[index % _kept.Length] = null;
        }

        return row != null;
    }

    // A selection that leaves the screen comes back in its middle, so that most presses paint only two rows.
    private void Scroll(RowPainter painter, int count)
    {
        int selected = list.Selected;
        int shown = list.End - list.First;
        if (selected >= list.First && selected < list.End && list.End <= count)
        {
            ShowSelected(painter);
            return;
        }

        int last = selected + (shown / 2) < count ? selected + (shown / 2) : count - 1;
        if (list.HasDrafts || (shown > 0 && last < count - 1))
        {
            // This lays out only half a page. Nor do the heights of rows that happen to be read matter, or the same presses would end on different pages.
            int first = last + 1 - (shown > 0 && list.End < count ? shown : (Bottom - shell.BodyTop) / painter.PlainHeight);
            list.First = first < 0 ? 0 : first > selected ? selected : first;
            ShowSelected(painter);
        }
        else
        {
            int first = FirstToShow(painter, 0, last);
            list.First = first > selected ? selected : first;
        }
    }

    private void ShowSelected(RowPainter painter)
    {
        int selected = list.Selected;
        int first = selected == list.First ? selected : FirstToShow(painter, list.First, selected);
        list.First = first > selected ? selected : first;
    }

    private int FirstToShow(RowPainter painter, int least, int last)
    {
        int room = Bottom - shell.BodyTop;
        int first = last + 1;
        for (int lowest = painter.PlainHeight; first > least && room >= lowest && (room -= LayoutAt(painter, first - 1).Height) >= 0;)
        {
            first--;
        }

        return first;
    }

    private RowLayout LayoutAt(RowPainter painter, int index)
    {
        RowLayout?[] kept = _kept;
        RowLayout? layout = kept[index % kept.Length];
        if (layout == null || layout.Index != index)
        {
            layout = painter.Lay(_read?[index] ?? list.RowAtHand(index), index);
            kept[index % kept.Length] = layout;
            _workLeft -= LayWork + (MeasureWork * (layout.Label.Length + layout.Value.Length));
        }

        return layout;
    }

    /// <param name="clears">Whether the rows that are left for later are cleared meanwhile.</param>
    private void PaintPage(RowPainter painter, int count, bool clears)
    {
        short[] tops = _tops;
        RowLayout?[]? kept = painter.IsQuick && !list.HasDrafts ? _kept : null;
        int y = shell.BodyTop;
        int bottom = Bottom;
        int right = Right;
        int first = list.First;
        int index = first;
        _owed = _unread = 0;
        for (int plain = painter.PlainHeight, selected = list.Selected, end = count < first + MostRows ? count : first + MostRows; index < end && y + plain <= bottom; index++)
        {
            tops[index - first] = (short)y;

            // Laying a row out costs nearly half as much as painting it, and most need none.
            Row? row = kept != null && kept[index % kept.Length] == null && index != selected && _workLeft > 0 ? list.RowAt(index) : null;
            int height = row is NotedRow noted ? plain + noted.NoteHeight : plain;
            int painted = row == null || y + height > bottom ? -1 : painter.TryPaint(row, y, right);
            if (painted >= 0)
            {
                _workLeft -= RowWork + (GlyphWork * painted);
            }
            else
            {
                RowLayout layout = LayoutAt(painter, index);
                if (y + (height = layout.Height) > bottom)
                {
                    break;
                }

                row = layout.Row;
                PaintOrOwe(painter, layout, y, clears);
            }

            y += height;
            if (row is NotedRow withNote)
            {
                painter.Clear(y - withNote.NoteHeight, right, withNote.NoteHeight);
            }
        }

        tops[index - first] = (short)y;
        painter.Clear(y, right, bottom - y);
        list.End = index;
        _isShifted = false;
        _halfPainted = -1;
        _count = clears ? -1 : _count;
        list.SeePage();
    }

    private void PaintOrOwe(RowPainter painter, RowLayout layout, int y, bool clears)
    {
        int bit = 1 << (layout.Index - list.First);
        bool isSelected = layout.Index == list.Selected;
        _unread |= layout.Row is Draft ? bit : 0;
        if (_workLeft > 0 || (isSelected && clears))
        {
            _workLeft -= RowWork + (GlyphWork * (layout.Label.Length + layout.Value.Length));
            painter.Paint(layout, y, Right, isSelected, RowPart.Whole);
        }
        else
        {
            _owed |= bit;
            painter.Clear(y, Right, clears ? layout.Height : 0);
        }
    }

    /// <param name="byLines">Whether a row of two lines gets only the next of them.</param>
    private void PaintRow(RowPainter painter, int index, bool byLines)
    {
        int place = index - list.First;
        RowLayout layout = LayoutAt(painter, index);

        // A row that has outgrown its place shows what its draft did, until the rows move.
        layout = layout.Height == _tops[place + 1] - _tops[place] ? layout : painter.Lay(list.RowAtHand(index), index);
        RowPart part = !byLines || !painter.HasTwoLines(layout) ? RowPart.Whole : _halfPainted == index ? RowPart.Lower : RowPart.Upper;
        painter.Paint(layout, _tops[place], Right - (list.End - list.First < _count ? shell.ScrollBarWidth : 0), index == list.Selected, part);
        _halfPainted = part == RowPart.Upper ? index : -1;
        _owed &= part == RowPart.Upper ? -1 : ~(1 << place);
    }

    private void PaintScrollBar() => shell.PaintScrollBar(list.First, list.End, _count, list.PaneWidth, list.PaneHeight);
}
