namespace Goban.Sgf;

/// <summary>Reads the points in the current value of a <see cref="PropertyReader"/>, white space and commas allowed.</summary>
internal sealed class PointReader(PropertyReader reader)
{
    public readonly PropertyReader Reader = reader;

    /// <summary>The current point as an <see cref="SgfPoint"/>, which may be <see cref="SgfPoint.Bad"/>.</summary>
    public int Point;

    /// <summary>The address after what has been read.</summary>
    public int Position;

    private int _left;
    private int _corner;

    public void Begin()
    {
        Position = Reader.ValueStart;
        Point = _corner = 0;
    }

    /// <summary>Reads a value that holds a single point, such as a move.</summary>
    public int ReadOnlyPoint()
    {
        Begin();
        int point = ReadPoint();
        return Position == Reader.ValueEnd || Peek() < 0 ? point : SgfPoint.Bad;
    }

    /// <summary>Moves to the next point of a list, going through a rectangle row by row.</summary>
    public bool Next()
    {
        if (Point != _corner)
        {
            bool rowEnds = ((Point ^ _corner) & SgfPoint.ColumnMask) == 0;
            Point = rowEnds ? SgfPoint.At(_left, (Point >> SgfPoint.RowShift) + 1) : Point + 1;
            return true;
        }

        if (Position == Reader.ValueEnd)
        {
            return false;
        }

        Point = _corner = ReadPoint();
        if (Position < Reader.ValueEnd && Point != SgfPoint.Bad && Skip(':'))
        {
            SpanTo(ReadPoint());
        }

        if (Position < Reader.ValueEnd && (Point == SgfPoint.Bad || !(Skip(',') || Peek() < 0)))
        {
            Point = _corner = SgfPoint.Bad;
            Position = Reader.ValueEnd;
        }

        return Point != SgfPoint.Empty;
    }

    /// <summary>Makes <see cref="Next"/> go through the rectangle between the current point and another.</summary>
    public void SpanTo(int other)
    {
        if (other >= SgfPoint.Bad)
        {
            Point = _corner = SgfPoint.Bad;
            return;
        }

        int x = Point & SgfPoint.ColumnMask;
        int y = Point >> SgfPoint.RowShift;
        int otherX = other & SgfPoint.ColumnMask;
        int otherY = other >> SgfPoint.RowShift;
        _left = x < otherX ? x : otherX;
        Point = SgfPoint.At(_left, y < otherY ? y : otherY);
        _corner = SgfPoint.At(x > otherX ? x : otherX, y > otherY ? y : otherY);
    }

    /// <summary>Reads two letters.</summary>
    public int ReadPoint()
    {
        int column = Take();
        return column < 0 ? SgfPoint.Empty : SgfPoint.FromLetters(column, Take());
    }

    /// <summary>Passes over a separator, if it comes next.</summary>
    public bool Skip(char separator)
    {
        if (Peek() != separator)
        {
            return false;
        }

        Position++;
        return true;
    }

    private int Peek()
    {
        int next = Take();
        Position -= next < 0 ? 0 : 1;
        return next;
    }

    private int Take()
    {
        for (int address = Position; address < Reader.ValueEnd;)
        {
            int next = Reader.Text.ByteAt(address++);
            if (next > ' ')
            {
                Position = address;
                return next;
            }
        }

        Position = Reader.ValueEnd;
        return -1;
    }
}
