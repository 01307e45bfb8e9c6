using System;
using Goban.Game;
using Goban.Rules;

namespace Goban.Drawing;

/// <summary>
/// The picture of each <see cref="Look"/> at the current size. They are painted on first use and kept in one pool,
/// which holds many small tiles or a few large ones, so the heap does not depend on the zoom.
/// </summary>
internal sealed class Tiles(Theme theme, Wood wood, int spareBytes)
{
    /// <summary>The plain point and the two plain stones keep the first slots.</summary>
    private const int FixedSlots = 3;
    private const int LeanSlots = 40;
    private const int DeadBlack = (int)Stone.Black | Look.Dimmed | ((int)Mark.WhiteTerritory << Look.MarkShift);
    private const int DeadWhite = (int)Stone.White | Look.Dimmed | ((int)Mark.BlackTerritory << Look.MarkShift);

    /// <summary>With fewer slots than this, edges, which are cheap to paint, leave them to marks, which are not.</summary>
    private const int SlotsForEdges = 14;

    /// <summary>Five of the largest tiles and the hundred points then in view, or six tiny ones and a whole 52x52 board.</summary>
    private const int LeanPoolSize = 2800;

    /// <summary>
    /// A plain point or stone is always here, at its look times the pixels of a tile. The end is lent out for a number
    /// for each point in view: where tiles are large there are few of those, and where there are many the tiles are small.
    /// </summary>
    public readonly ushort[] Pool = new ushort[LeanPoolSize + (spareBytes / 2)];

    /// <summary>For each look, 1 more than its slot, or 0.</summary>
    private readonly byte[] _slotOf = new byte[Look.Count];
    private readonly byte[] _lookIn = new byte[spareBytes == 0 ? LeanSlots : Look.Count];
    private readonly GridPainter _grid = new(theme, wood);
    private int _size;
    private int _area;
    private int _slots;
    private int _nextSlot;
    private int _prepared;

    public readonly MarkPainter Marks = new(theme);

    /// <param name="lent">How many numbers at the end of the pool to leave alone.</param>
    /// <param name="pixels">Room for a tile, which is overwritten.</param>
    public void SetSize(int size, int lent, ushort[] pixels)
    {
        int slots = (Pool.Length - lent) / (size * size);
        slots = slots < _lookIn.Length ? slots : _lookIn.Length;
        if (size == _size && slots == _slots)
        {
            return;
        }

        int kept = size == _size ? FixedSlots : 0;
        _size = size;
        _area = size * size;
        _slots = slots;
        _nextSlot = FixedSlots;
        _prepared = 0;
        Array.Clear(_slotOf, kept, Look.Count - kept);
        Array.Clear(_lookIn, 0, _lookIn.Length);
        for (int look = kept; look < FixedSlots; look++)
        {
            Make(look, pixels);
        }
    }

    /// <summary>Puts a look's tile at the start of <paramref name="pixels"/>.</summary>
    public void Get(int look, ushort[] pixels)
    {
        int slot = _slotOf[look];
        if (slot != 0)
        {
            Array.Copy(Pool, (slot - 1) * _area, pixels, 0, _area);
        }
        else
        {
            Make(look, pixels);
        }
    }

    /// <summary>Paints the next of the looks that are not dimmed or are of dead stones, while that leaves slots free.</summary>
    /// <returns>False if none is left.</returns>
    public bool Prepare(ushort[] pixels)
    {
        const int Marked = ((int)Mark.WhiteChild + 1) << Look.MarkShift;
        const int Undimmed = Marked + Look.Star + 1;
        if (_prepared == Undimmed + 2 || _nextSlot + 1 >= _slots)
        {
            return false;
        }

        int look = _prepared < Marked ? _prepared
            : _prepared < Undimmed ? Look.Bare + _prepared - Marked
            : _prepared == Undimmed ? DeadBlack
            : DeadWhite;
        _prepared++;
        if (look >= Look.Bare ? look > Look.Bare : (look & Look.StoneMask) <= (int)Stone.White)
        {
            Get(look, pixels);
        }

        return true;
    }

    /// <summary>Paints an empty point, with any mark but a label's text, at any place on the grid.</summary>
    public void PaintEmpty(int look, int place, ushort[] pixels)
    {
        Mark mark = Look.MarkOf(look);
        int gap = mark switch
        {
            Mark.None => 0,
            Mark.Label => _size < 15 ? _size : (_size >> 1) - 1,
            Mark.Cross or Mark.Circle or Mark.Square or Mark.Selected or Mark.Triangle => MarkPainter.Reach(mark, _size, false) + 1,
            Mark.BlackChild or Mark.WhiteChild => MarkPainter.Reach(mark, _size, false) + 2,
            _ => theme.Depth == 1 ? MarkPainter.Reach(mark, _size, false) + 2 : 0,
        };
        _grid.Paint(pixels, _size, mark == Mark.None ? place : place & Look.Edges, gap, (look & Look.Dimmed) != 0);
        PaintMark(look, pixels);
    }

    private void Make(int look, ushort[] pixels)
    {
        var stone = (Stone)(look & Look.StoneMask);
        int unmarked = look & (Look.StoneMask | Look.Dimmed);
        if (look >= Look.Bare)
        {
            PaintEmpty(0, look - Look.Bare, pixels);
        }
        else if (stone == Stone.None)
        {
            PaintEmpty(look, 0, pixels);
        }
        else if (look != unmarked)
        {
            Get(unmarked, pixels);
            PaintMark(look, pixels);
        }
        else if (look < FixedSlots && theme.Depth > 2 && BuiltInStones.OnWood(_size, stone == Stone.Black) is { } painted)
        {
            Array.Copy(painted, pixels, _area);
        }
        else
        {
            wood.Paint(pixels, _size, _size, 0);
            StonePainter.Paint(pixels, _size, stone, (look & Look.Dimmed) != 0, theme.Depth);
        }

        if (look < Look.Bare || _slots >= SlotsForEdges)
        {
            Keep(look, pixels);
        }
    }

    private void PaintMark(int look, ushort[] pixels)
    {
        Mark mark = Look.MarkOf(look);
        if (mark is not (Mark.None or Mark.Label))
        {
            Marks.Paint(pixels, _size, mark, (Stone)(look & Look.StoneMask), (look & Look.Dimmed) != 0);
        }
    }

    private void Keep(int look, ushort[] pixels)
    {
        int slot = look;
        if (look >= FixedSlots)
        {
            slot = _nextSlot;
            _nextSlot = slot + 1 == _slots ? FixedSlots : slot + 1;
            if (_lookIn[slot] != 0)
            {
                _slotOf[_lookIn[slot]] = 0;
            }

            _lookIn[slot] = (byte)look;
        }

        _slotOf[look] = (byte)(slot + 1);
        Array.Copy(pixels, 0, Pool, slot * _area, _area);
    }
}
