using System;
using Goban.Game;
using Goban.Platform;
using Goban.Rules;

namespace Goban.Drawing;

/// <summary>Remembers how each point in view looks on the LCD, and sends those that should look different.</summary>
internal sealed class PointGrid
{
    /// <summary>Set for a column or row that has star points.</summary>
    private const int StarLine = Look.Star;

    private readonly Diagram _diagram;
    private readonly Stone[] _stones;
    private readonly ushort[] _marks;
    private readonly Canvas _canvas;
    private readonly ushort[] _pixels;
    private readonly Viewport _view;
    private readonly Tiles _tiles;
    private readonly LabelPainter _labels;
    private readonly ReadyLabels? _readyLabels;
    private readonly LinePainter _lines;
    private readonly LabelMemory _labelMemory = new();

    /// <summary>From <see cref="_firstShown"/> on, row after row, the <see cref="Look"/> on the LCD at each place of the view.</summary>
    private readonly ushort[] _shown;

    // The edges and star lines of the view's columns and rows.
    private readonly byte[] _columns = new byte[Point.MaxSide];
    private readonly byte[] _rows = new byte[Point.MaxSide];

    /// <summary>The point at the view's upper left.</summary>
    private int _origin;
    private int _firstShown;
    private int _width;
    private int _size;
    private int _left;
    private int _top;

    /// <summary>Set whenever a point is sent.</summary>
    public bool HasSent;

    /// <summary>A bit for each row of the view in which a point has changed its look. <see cref="BoardCopy"/> clears them.</summary>
    public long ChangedRows;

    public PointGrid(Canvas canvas, Diagram diagram, Viewport view, Wood wood, int spareBytes)
    {
        _diagram = diagram;
        _stones = diagram.Stones;
        _marks = diagram.Marks;
        _canvas = canvas;
        _pixels = canvas.Buffer;
        _view = view;
        _tiles = new Tiles(canvas.Theme, wood, spareBytes / 3);
        _shown = _tiles.Pool;
        _labels = new LabelPainter(canvas, _tiles.Marks);
        _readyLabels = spareBytes > 0 ? new ReadyLabels(_tiles, _labels, spareBytes * 2 / 3) : null;
        _lines = new LinePainter(diagram, canvas.Theme);
    }

    /// <summary>Sends every point, at the view's present size.</summary>
    public void DrawAll()
    {
        _size = _view.Cell;
        _left = _view.Grid.X;
        _top = _view.Grid.Y;
        _width = _view.Columns;
        _firstShown = _shown.Length - (_width * _view.Rows);
        _tiles.SetSize(_size, _width * _view.Rows, _pixels);
        _readyLabels?.SetSize(_size);
        DrawView(true);
    }

    /// <summary>Sends the points of a view that has moved: all of them, or those that differ from what is in their place.</summary>
    public void DrawView(bool all)
    {
        Viewport view = _view;
        _origin = Point.At(view.FirstColumn, view.FirstRow);
        _labelMemory.Clear();
        FindPlaces(_columns, view.FirstColumn, view.BoardWidth, Look.LeftEdge, Look.RightEdge);
        FindPlaces(_rows, view.FirstRow, view.BoardHeight, Look.TopEdge, Look.BottomEdge);
        SweepView(all);
    }

    /// <summary>Paints one more of the tiles that a step may want, if there is room to keep it.</summary>
    /// <returns>False if none is left.</returns>
    public bool PrepareTile() => _tiles.Prepare(_pixels) || (_readyLabels != null && _readyLabels.MakeNext(_pixels));

    /// <summary>Sends again the points in view within these columns and rows.</summary>
    public void Redraw(int left, int top, int right, int bottom) =>
        Sweep(left < 0 ? 0 : left, top < 0 ? 0 : top, right < _view.Columns ? right : _view.Columns - 1, bottom < _view.Rows ? bottom : _view.Rows - 1, true);

    /// <summary>Sends what differs among the points that the diagram lists as changed.</summary>
    public void DrawChanged()
    {
        if (_diagram.AllChanged)
        {
            SweepView(false);
            return;
        }

        _lines.Forget();
        ushort[] changed = _diagram.Changed;
        int origin = _origin;
        int columns = _width;
        int end = _view.Rows * Point.Stride;
        for (int i = _diagram.ChangedCount - 1; i >= 0; i--)
        {
            int at = changed[i] - origin;
            if ((uint)at < (uint)end && at % Point.Stride < columns)
            {
                Update(at % Point.Stride, at / Point.Stride, false);
            }
        }
    }

    private static void FindPlaces(byte[] places, int first, int side, int nearEdge, int farEdge)
    {
        Array.Clear(places, 0, places.Length);
        AddPlace(places, -first, nearEdge);
        AddPlace(places, side - 1 - first, farEdge);
        AddPlace(places, StarPoints.Near(side) - first, StarLine);
        AddPlace(places, StarPoints.Middle(side) - first, StarLine);
        AddPlace(places, StarPoints.Far(side) - first, StarLine);
    }

    private static void AddPlace(byte[] places, int line, int place)
    {
        if (line >= 0)
        {
            places[line] |= (byte)place;
        }
    }

    private void SweepView(bool all)
    {
        ChangedRows = (1L << _view.Rows) - 1;
        Sweep(0, 0, _view.Columns - 1, _view.Rows - 1, all);
    }

    // The hot loop of a redraw. Most points are a plain stone or crossing, and are sent without a call of Update.
    private void Sweep(int left, int top, int right, int bottom, bool all)
    {
        _lines.Forget();
        ushort[] shown = _shown;
        byte[] columns = _columns;
        Stone[] stones = _stones;
        ushort[] marks = _marks;
        ushort[] pool = _tiles.Pool;
        ushort[] pixels = _pixels;
        IDisplay display = _canvas.Display;
        int size = _size;
        int area = size * size;
        int lines = _diagram.LineCount;
        for (int row = top; row <= bottom; row++)
        {
            int rowPlace = _rows[row];
            int special = rowPlace | Look.Edges;
            int y = _top + (row * size);
            int point = _origin + (row * Point.Stride) + left;
            for (int column = left, at = _firstShown + (row * _width) + left; column <= right; column++, at++, point++)
            {
                int look = (int)stones[point];
                if ((marks[point] | lines) != 0 || (look == 0 && ((columns[column] & special) | (rowPlace & Look.Edges)) != 0))
                {
                    Update(column, row, all);
                }
                else if (all || look != shown[at])
                {
                    shown[at] = (ushort)look;
                    Array.Copy(pool, look * area, pixels, 0, area);
                    display.Write(_left + (column * size), y, size, size, pixels);
                    HasSent = true;
                }
            }
        }
    }

    /// <summary>Sends a point, unless the LCD already has its look and it is not <paramref name="forced"/>.</summary>
    private void Update(int column, int row, bool forced)
    {
        int point = _origin + (row * Point.Stride) + column;
        int at = _firstShown + (row * _width) + column;
        int shown = forced ? Look.Unknown : _shown[at];
        int look = (int)_stones[point];
        int marks = _marks[point];
        int place = look == 0 ? _columns[column] | _rows[row] : 0;
        if (place >= StarLine
            && ((_columns[column] & _rows[row]) < StarLine
                || !StarPoints.Is(_view.BoardWidth, _view.BoardHeight, _view.FirstColumn + column, _view.FirstRow + row)))
        {
            place -= StarLine;
        }

        if (marks != 0 || _diagram.LineCount != 0)
        {
            if (!Compose(column, row, at, marks, look | ((marks & (Diagram.MarkMask | Diagram.Dimmed)) << Look.MarkShift), place, shown))
            {
                return;
            }
        }
        else
        {
            look = place == 0 ? look : Look.Bare + place;
            if (look == shown)
            {
                return;
            }

            _shown[at] = (ushort)look;
            _tiles.Get(look, _pixels);
        }

        int size = _size;
        _canvas.Display.Write(_left + (column * size), _top + (row * size), size, size, _pixels);
        HasSent = true;
        if (!forced)
        {
            ChangedRows |= 1L << row;
        }
    }

    /// <summary>Makes the tile of a point that has markup, and notes its look.</summary>
    /// <returns>False if that is what is <paramref name="shown"/>, and no tile was made.</returns>
    private bool Compose(int column, int row, int at, int marks, int look, int place, int shown)
    {
        bool hasLabel = (marks & Diagram.MarkMask) == (int)Mark.Label;
        bool hasLines = _diagram.LineCount != 0 && _lines.IsNear(_view.FirstColumn + column, _view.FirstRow + row);
        int label = (marks >> Diagram.LabelShift) * Diagram.LabelLength;
        int wanted = hasLines ? Look.Unknown : hasLabel ? Look.Labelled : place == 0 ? look : look == 0 ? Look.Bare + place : Look.Unknown;
        bool isRecalled = !hasLabel || _labelMemory.Note(at, look, _diagram.Labels, label);
        if (isRecalled && wanted == shown && shown != Look.Unknown)
        {
            return false;
        }

        _shown[at] = (ushort)wanted;
        if (_readyLabels != null && wanted == Look.Labelled && place == 0 && _readyLabels.TryGet(look, _diagram.Labels, label, _pixels))
        {
            return true;
        }

        if (place != 0)
        {
            _tiles.PaintEmpty(look, place, _pixels);
        }
        else
        {
            _tiles.Get(look, _pixels);
        }

        if (hasLabel)
        {
            _labels.Paint(_diagram.Labels, label, _size, (Stone)(look & Look.StoneMask), (look & Look.Dimmed) != 0);
        }

        if (hasLines)
        {
            _lines.Paint(_pixels, _size, _view.FirstColumn + column, _view.FirstRow + row);
        }

        return true;
    }
}
