namespace Goban.Sgf;

/// <summary>A change to some properties of a node. Every other byte of the node is copied as it stands.</summary>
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

    public void Compose(NodeDraft draft, NodePool nodes, PointReader points, int node)
    {
        int info = nodes.Info(node);
        int copied = nodes.Records.Get(node + Node.Start);
        int end = nodes.Records.Get(node + Node.End);
        PropertyReader reader = nodes.Read(node);
        if (reader.Position == copied)
        {
            draft.Put(';');
        }

        _added = Values == null;
        int lastValue = reader.Position;
        while (reader.NextProperty())
        {
            bool mayBeCutOff = (info & NodeInfo.IsCutOff) != 0;
            if (mayBeCutOff || Removes(reader.Name) || (reader.Name == Add && !_added))
            {
                draft.Copy(copied, reader.NameStart);
                ComposeProperty(draft, reader, points);
                copied = reader.Position;
            }
            else
            {
                while (reader.NextValue())
                {
                    // Only where the property ends is wanted.
                }
            }

            lastValue = reader.Position;
        }

        draft.Copy(copied, lastValue);
        if (!_added)
        {
            draft.PutName(Add);
            Values!(draft);
        }

        draft.Copy(lastValue, end);
    }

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
