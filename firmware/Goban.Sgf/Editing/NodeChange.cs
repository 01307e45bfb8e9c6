namespace Goban.Sgf;

/// <summary>A change to some properties of a node. Every other byte of the node is kept.</summary>
internal sealed class NodeChange
{
    private bool _added;
    private bool _named;

    /// <summary>The properties that lose <see cref="Point"/>, or lose every value if there is no point.</summary>
    public Property[] Remove { get; set; } = new Property[0];

    public int Point { get; set; } = SgfPoint.Empty;

    /// <summary>The property that gains <see cref="Values"/>. It is made if the node lacks it.</summary>
    public Property Add { get; set; }

    /// <summary>Writes whole values with their brackets, without using the document's reader. Null adds nothing.</summary>
    public Composer? Values { get; set; }

    /// <summary>Gives a property new values, or with null removes it.</summary>
    public static NodeChange Set(Property name, Composer? values) => new() { Remove = [name], Add = name, Values = values };

    /// <summary>Says whether anything but white space lies between or after the properties of the node that a reader has just begun.</summary>
    public static bool HasStrayText(PropertyReader reader)
    {
        while (true)
        {
            int gap = reader.Position;
            bool isProperty = reader.NextProperty();
            bool isStray = TrimmedEnd(reader.Text, gap, isProperty ? reader.NameStart : reader.Position) > gap;
            if (isStray || !isProperty)
            {
                return isStray;
            }

            SkipValues(reader);
        }
    }

    public void Compose(NodeDraft draft, NodePool nodes, PointReader points, int node)
    {
        int info = nodes.Info(node);
        int end = nodes.Records.Get(node + Node.End);
        PropertyReader reader = nodes.Read(node);
        int copied = reader.Position;
        draft.Put(';');
        HoistStrayText(draft, reader, end);
        reader = nodes.Read(node);
        _added = Values == null;
        bool wasChanged = false;
        while (reader.NextProperty())
        {
            copied = wasChanged ? BracketedEnd(reader.Text, copied, reader.NameStart) : copied;
            wasChanged = Changes(reader.Name);
            if ((info & NodeInfo.IsCutOff) != 0 || Removes(reader.Name) || (reader.Name == Add && !_added))
            {
                draft.Copy(copied, reader.NameStart);
                ComposeProperty(draft, reader, points);
            }
            else
            {
                SkipValues(reader);
                draft.Copy(copied, reader.Position);
            }

            copied = reader.Position;
        }

        // A new property goes after any stray text, whose bracket could otherwise pass for the end of its value.
        copied = wasChanged ? BracketedEnd(reader.Text, copied, end) : copied;
        int strayEnd = TrimmedEnd(reader.Text, copied, end);
        if (strayEnd > copied)
        {
            draft.Copy(copied, strayEnd);
            draft.Put(_added ? "" : " ");
        }

        if (!_added)
        {
            draft.PutName(Add);
            Values!(draft);
        }

        draft.Copy(strayEnd, end);
    }

    /// <summary>Returns the end of a span without the white space at its end.</summary>
    private static int TrimmedEnd(SgfText text, int from, int to)
    {
        while (to > from && Grammar.IsSpace(text.ByteAt(to - 1)))
        {
            to--;
        }

        return to;
    }

    /// <summary>Returns the address after a span's last closing bracket, or else its start.</summary>
    private static int BracketedEnd(SgfText text, int from, int to)
    {
        while (to > from && text.ByteAt(to - 1) != ']')
        {
            to--;
        }

        return to;
    }

    private static void SkipValues(PropertyReader reader)
    {
        while (reader.NextValue())
        {
            // Only where the property ends is wanted.
        }
    }

    /// <summary>Writes stray text with a bracket that follows a changed property at the node's start, where no value can run on into it.</summary>
    private void HoistStrayText(NodeDraft draft, PropertyReader reader, int end)
    {
        for (bool isProperty = reader.NextProperty(); isProperty;)
        {
            bool changes = Changes(reader.Name);
            if (changes)
            {
                SkipValues(reader);
            }

            int gap = reader.Position;
            isProperty = reader.NextProperty();
            int strayEnd = changes ? BracketedEnd(reader.Text, gap, isProperty ? reader.NameStart : end) : gap;
            if (strayEnd > gap)
            {
                draft.Copy(gap, strayEnd);
                draft.Put(' ');
            }
        }
    }

    private bool Changes(Property name) => Removes(name) || (name == Add && Values != null);

    private bool Removes(Property name)
    {
        foreach (Property removed in Remove)
        {
            if (removed == name)
            {
                return true;
            }
        }

        return false;
    }

    private void ComposeProperty(NodeDraft draft, PropertyReader reader, PointReader points)
    {
        int nameEnd = reader.ValueStart - 1;
        int gap = nameEnd;
        bool removes = Removes(reader.Name);
        _named = false;
        do
        {
            if (!removes || (Point != SgfPoint.Empty && !HoldsPoint(reader, points)))
            {
                PutName(draft, reader, nameEnd);
                draft.Copy(gap, reader.ValueEnd);

                // A value that was cut off may end in a backslash, which would swallow the bracket.
                draft.Put(reader.IsValueCutOff && reader.Text.ByteAt(reader.ValueEnd - 1) == '\\' ? " ]" : "]");
            }
            else if (Point != SgfPoint.Empty && reader.Name != Property.LB)
            {
                PutOtherPoints(draft, reader, points, nameEnd);
            }

            gap = reader.Position;
        }
        while (reader.NextValue());

        if (reader.Name == Add && !_added)
        {
            PutName(draft, reader, nameEnd);
            Values!(draft);
            _added = true;
        }
    }

    private bool HoldsPoint(PropertyReader reader, PointReader points)
    {
        points.Begin();
        if (reader.Name == Property.LB)
        {
            return points.ReadPoint() == Point;
        }

        while (points.Next())
        {
            if (points.Point == Point)
            {
                return true;
            }
        }

        return false;
    }

    private void PutOtherPoints(NodeDraft draft, PropertyReader reader, PointReader points, int nameEnd)
    {
        points.Begin();
        while (points.Next())
        {
            if (points.Point != Point && points.Point != SgfPoint.Bad)
            {
                PutName(draft, reader, nameEnd);
                draft.PutPointValue(points.Point);
            }
        }
    }

    // The name waits for the first value that stays, since a property cannot be empty.
    private void PutName(NodeDraft draft, PropertyReader reader, int nameEnd)
    {
        if (!_named)
        {
            draft.Copy(reader.NameStart, nameEnd);
            _named = true;
        }
    }
}
