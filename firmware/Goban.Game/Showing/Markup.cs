using Goban.Rules;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>Receives one mark of a node.</summary>
/// <param name="name">MA, CR, SQ, TR, SL, TB, TW or LB.</param>
/// <param name="label">The text of an LB, good until the visitor returns.</param>
internal delegate void MarkVisitor(Property name, int point, ITextSource? label);

/// <summary>Hands some marks to a visitor.</summary>
internal delegate void MarkSource(MarkVisitor visit);

/// <summary>Puts the current node's markup on the diagram, and under it the last move, move numbers and variations.</summary>
internal sealed class Markup
{
    /// <summary>The marks that stand in for those of every node, or null. Call <see cref="Paint"/> after a change.</summary>
    public MarkSource? Replacement;

    private readonly SgfDocument _document;
    private readonly Position _position;
    private readonly Diagram _diagram;
    private readonly CurrentNode _here;
    private readonly ValueText _label;
    private readonly Dimming _dimming;
    private readonly MoveNumbers _numbers;
    private readonly MarkVisitor _paintMark;
    private int _childrenPainted;
    private int _lastChildPainted;

    public Markup(SgfDocument document, Position position, Diagram diagram, CurrentNode here, ValueText label)
    {
        _document = document;
        _position = position;
        _diagram = diagram;
        _here = here;
        _label = label;
        _dimming = new Dimming(document, position, diagram);
        _numbers = new MoveNumbers(document.Nodes, position, diagram);
        _paintMark = PaintMark;
    }

    /// <summary>Whether the first moves of the variations are marked at a fork. Call <see cref="Paint"/> after a change.</summary>
    public bool ShowsChildren { get; set; } = true;

    /// <summary>How many of the latest moves wear their number. Call <see cref="Paint"/> after a change.</summary>
    public int NumberedMoves { get; set; }

    public static Mark MarkOf(Property name) => name switch
    {
        Property.MA => Mark.Cross,
        Property.CR => Mark.Circle,
        Property.SQ => Mark.Square,
        Property.TR => Mark.Triangle,
        Property.SL => Mark.Selected,
        Property.TB => Mark.BlackTerritory,
        Property.TW => Mark.WhiteTerritory,
        Property.LB => Mark.Label,
        _ => Mark.None,
    };

    /// <summary>Replaces all marks on the diagram by the current node's.</summary>
    public void Paint()
    {
        _dimming.ClearOtherMarkup();
        if ((_here.Info & NodeInfo.HasMarkup) != 0 || Replacement != null)
        {
            Read(_paintMark, true);
        }

        _numbers.Paint(_here.Handle, NumberedMoves);
        int move = _here.Move;
        if (move > Point.Pass && _diagram.Stones[move] != Stone.None)
        {
            MarkIfBare(move, Mark.LastMove);
        }

        _childrenPainted = 0;
        PaintNewChildren();
    }

    /// <summary>Marks the children that have become known since the last painting.</summary>
    public void PaintNewChildren()
    {
        if (_here.Children < 2 || !ShowsChildren)
        {
            return;
        }

        NodePool nodes = _document.Nodes;
        ushort[] marks = _diagram.Marks;
        int child = _lastChildPainted;
        int black = _position.Turned < Symmetry.SwapColours ? (int)Stone.Black << NodeInfo.ColourShift : (int)Stone.White << NodeInfo.ColourShift;
        for (int index = _childrenPainted, count = _here.Children; index < count; _childrenPainted = ++index)
        {
            _lastChildPainted = child = index == 0 ? nodes.FirstChild(_here.Handle) : nodes.KnownSibling(child);
            int move = nodes.Move(child);
            int point = _position.PointOf(move);
            if ((marks[point] & Diagram.MarkMask) == 0 && point != Point.Pass && (move & NodeInfo.ColourMask) != 0)
            {
                _diagram.SetMark(point, (move & NodeInfo.ColourMask) == black ? Mark.BlackChild : Mark.WhiteChild);
            }
        }
    }

    /// <summary>Visits the marks that the file gives the current node. The visitor must not read other nodes.</summary>
    public void Visit(MarkVisitor visit) => Read(visit, false);

    /// <summary>Returns the whole label on a point, or an empty string.</summary>
    public string LabelAt(int point)
    {
        string found = "";
        Visit((name, at, label) => found = at == point && label != null ? CodePoints.Beginning(label) : found);
        return found;
    }

    private void Read(MarkVisitor visit, bool paints)
    {
        if (Replacement != null)
        {
            Replacement(visit);
            return;
        }

        PropertyReader reader = _document.Nodes.Read(_here.Handle);
        int nodeAddress = reader.Position;
        int oldLabels = 0;
        while (reader.NextProperty())
        {
            Property name = reader.Name;
            bool isLine = name is Property.AR or Property.LN;
            if (name == Property.C)
            {
                _here.NoteComment(nodeAddress, reader.NameStart);
            }
            else if (isLine ? paints : NodeInfo.For(name) == NodeInfo.HasMarkup)
            {
                do
                {
                    if (paints && name == Property.LB && PaintShortLabels(reader))
                    {
                        continue;
                    }

                    _document.Points.Begin();
                    if (isLine)
                    {
                        ReadLine(name == Property.AR);
                    }
                    else if (name is Property.LB or Property.L)
                    {
                        ReadLabel(visit, reader, name == Property.L ? 'A' + (oldLabels++ % 26) : 0);
                    }
                    else
                    {
                        ReadShapes(visit, name);
                    }
                }
                while (reader.NextValue());
            }
        }
    }

    private void ReadShapes(MarkVisitor visit, Property name)
    {
        PointReader points = _document.Points;
        if (_position.Turned >= Symmetry.SwapColours)
        {
            name = name == Property.TB ? Property.TW : name == Property.TW ? Property.TB : name;
        }

        while (points.Next())
        {
            int point = _position.PointOf(points.Point);
            if (point != Point.Pass)
            {
                visit(name != Property.M ? name : _diagram.Stones[point] == Stone.None ? Property.MA : Property.TR, point, null);
            }
        }
    }

    /// <param name="letter">The label of an old format's L, whose points are lettered in order, or 0.</param>
    private void ReadLabel(MarkVisitor visit, PropertyReader reader, int letter)
    {
        PointReader points = _document.Points;
        int point = _position.PointOf(points.ReadPoint());
        if (point != Point.Pass && (letter != 0 || (points.Skip(':') && points.Position < reader.ValueEnd)))
        {
            _label.OpenSpan(letter != 0 ? reader.ValueEnd : points.Position, reader.ValueEnd, letter);
            visit(Property.LB, point, _label);
        }
    }

    private void ReadLine(bool isArrow)
    {
        PointReader points = _document.Points;
        int from = _position.PointOf(points.ReadPoint());
        int to = points.Skip(':') ? _position.PointOf(points.ReadPoint()) : Point.Pass;
        if (from != Point.Pass && to != Point.Pass && from != to)
        {
            _diagram.AddLine(from, to, isArrow);
        }
    }

    /// <summary>Paints the current value and those that follow it, for as long as they are like [pd:A] or [pd:12] and need no decoding.</summary>
    /// <returns>False if the current one is not, and nothing was done.</returns>
    private bool PaintShortLabels(PropertyReader reader)
    {
        // A dictionary has up to 25 of these in a node.
        SgfText text = reader.Text;
        int first = text.Locate(reader.ValueStart - 1);
        int last = reader.LastShortLabel(first, reader.ValueStart - 1);
        byte[] bytes = text.Window;
        char[] labels = _diagram.Labels;
        int at = first;
        for (int length; at <= last && (length = Grammar.ShortLabelLength(bytes, at)) > 0; at += length)
        {
            int point = _position.PointOf(bytes[at + 1] - 'a' + ((bytes[at + 2] - 'a') << SgfPoint.RowShift));
            int label = point == Point.Pass ? -1 : _diagram.AddLabel(point);
            if (label >= 0)
            {
                labels[label] = (char)bytes[at + 4];
                for (int more = length - Grammar.LetterLabel; more > 0; more--)
                {
                    labels[label + more] = (char)bytes[at + 4 + more];
                }
            }
        }

        reader.Position = at == first ? reader.Position : reader.ValueStart - 1 + at - first;
        return at > first;
    }

    private void PaintMark(Property name, int point, ITextSource? label)
    {
        if (label == null)
        {
            _diagram.SetMark(point, MarkOf(name));
            return;
        }

        int at = _diagram.AddLabel(point);
        for (int i = 0, next; at >= 0 && i < Diagram.LabelLength && (next = CodePoints.ReadShown(label)) >= 0; i++)
        {
            _diagram.Labels[at + i] = next <= char.MaxValue ? (char)next : (char)Charsets.Replacement;
            if (i == Diagram.LabelLength - 1 && CodePoints.HasMore(label))
            {
                _diagram.Labels[at + i] = Diagram.Cut;
            }
        }
    }

    private void MarkIfBare(int point, Mark mark)
    {
        if ((_diagram.Marks[point] & Diagram.MarkMask) == 0)
        {
            _diagram.SetMark(point, mark);
        }
    }
}
