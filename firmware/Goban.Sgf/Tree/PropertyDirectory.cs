namespace Goban.Sgf;

/// <summary>Where each property of one node lies. A root is asked for a dozen in a row, and is read only for the first.</summary>
internal sealed class PropertyDirectory(NodePool nodes)
{
    private const int MaxProperties = 32;

    private readonly ushort[] _names = new ushort[MaxProperties];
    private readonly int[] _starts = new int[MaxProperties + 1];
    private int _count;
    private int _nodeStart = -1;
    private int _version;

    /// <summary>Returns the document's reader, set to find a property, or null if the node lacks it.</summary>
    /// <param name="version">Any number that changes when an address may come to hold other text.</param>
    public PropertyReader? Read(int node, Property name, int version)
    {
        int nodeStart = nodes.Records.Get(node + Node.Start);
        PropertyReader reader = nodes.Read(node);
        if (nodeStart != _nodeStart || version != _version)
        {
            _nodeStart = -1;
            List(reader);
            _nodeStart = nodeStart;
            _version = version;
        }

        if (_count > MaxProperties)
        {
            return nodes.Read(node);
        }

        int first = -1;
        int last = -1;
        for (int i = 0; i < _count; i++)
        {
            if (_names[i] == (int)name)
            {
                first = first < 0 ? i : first;
                last = i;
            }
        }

        if (first < 0)
        {
            return null;
        }

        reader.Begin(_starts[first], _starts[last + 1]);
        return reader;
    }

    private void List(PropertyReader reader)
    {
        for (_count = 0; reader.NextProperty(); _count++)
        {
            if (_count == MaxProperties)
            {
                _count++;
                return;
            }

            _names[_count] = (ushort)reader.Name;
            _starts[_count] = reader.NameStart;
        }

        _starts[_count] = reader.Position;
    }
}
