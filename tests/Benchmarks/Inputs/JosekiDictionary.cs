using System.Text;

namespace Goban.Benchmarks.Inputs;

/// <summary>
/// Generates a file of the shape of Kogo's Joseki Dictionary: as many nodes, forks, variations, labels and comments, as
/// deep, as nested and as long. Its moves and words mean nothing.
/// </summary>
internal sealed class JosekiDictionary
{
    private const int Nodes = 62_749;
    private const int Forks = 5_838;
    private const int Variations = 13_558;
    private const int Comments = 10_427;
    private const int CommentBytes = 633_651;
    private const int LongestComment = 2_679;
    private const int Depth = 273;
    private const int Nesting = 28;
    private const int MostChildren = 19;
    private const int RootChildren = 10;
    private const int Side = 19;
    private const int CornerSide = 11;

    private readonly Random _random = new(1);
    private readonly StringBuilder _sgf = new();
    private readonly HashSet<string> _occupied = [];
    private readonly Queue<int> _commentLengths;
    private int _nodesLeft;

    private JosekiDictionary(int scale)
    {
        _nodesLeft = (Nodes * scale) - 1;
        int[] lengths = Share((CommentBytes * scale) - (2 * LongestComment), (Comments * scale) - 2, LongestComment);
        lengths = [LongestComment, .. lengths];
        _random.Shuffle(lengths);
        _commentLengths = new Queue<int>(lengths);
    }

    /// <param name="scale">How many times as many nodes as Kogo's.</param>
    public static byte[] Generate(int scale = 1)
    {
        var dictionary = new JosekiDictionary(scale);
        Line root = dictionary.GrowTree(scale);
        dictionary._sgf.Append("\uFEFF(;GM[1]FF[4]CA[UTF-8]ST[2]\r\nRU[Japanese]SZ[19]KM[0.00]\r\nGN[Generated dictionary]VW[]");
        dictionary.WriteFork(root, depth: 0, LongestComment);
        return Encoding.UTF8.GetBytes(dictionary._sgf.Append(")\r\n").ToString());
    }

    /// <summary>Splits a total into positive parts, most of them small and a few large.</summary>
    private int[] Share(int total, int parts, int most)
    {
        double[] weights = [.. Enumerable.Range(0, parts).Select(_ => Math.Pow(-Math.Log(1 - _random.NextDouble()), 1.5))];
        double unit = (total - parts) / weights.Sum();
        int[] shares = [.. weights.Select(weight => Math.Min(most, 1 + (int)(weight * unit)))];
        for (int left = total - shares.Sum(); left > 0;)
        {
            int part = _random.Next(parts);
            if (shares[part] < most)
            {
                shares[part]++;
                left--;
            }
        }

        return shares;
    }

    private Line GrowTree(int scale)
    {
        int forks = (Forks * scale) - 2;
        int[] extraChildren = Share((Variations * scale) - RootChildren - MostChildren - forks, forks, MostChildren - 1);
        var root = new Line(null);
        List<Line> all = [];
        List<Line> leaves = [root];

        // The widest forks come first, near the root, as the commonest approaches have the most answers.
        foreach (int children in extraChildren.Select(extra => extra + 1).OrderDescending().Prepend(MostChildren).Prepend(RootChildren))
        {
            // Now and then the newest line forks again, which makes some variations nest deeply.
            int pick = _random.Next(3) == 0 ? leaves.Count - 1 : _random.Next(leaves.Count);
            Line parent = leaves[pick];
            leaves[pick] = leaves[^1];
            leaves.RemoveAt(leaves.Count - 1);
            parent.Children.AddRange(Enumerable.Range(0, children).Select(_ => new Line(parent)));
            all.AddRange(parent.Children);
            leaves.AddRange(parent.Children.Where(child => child.Nesting < Nesting));
        }

        Line longest = leaves.MinBy(leaf => leaf.Nesting)!;
        all.Remove(longest);
        Line[] inner = [.. all.Where(line => line.Children.Count > 0)];
        int innerNodes = inner.Length * 3 / 2;
        ShareNodes(inner, innerNodes);
        ShareNodes([.. all.Except(inner)], _nodesLeft - Depth - innerNodes);

        int above = longest.Parent!.Depth;
        longest.Length = Depth - above;
        leaves.First(leaf => leaf != longest).Length += above;
        return root;
    }

    private void ShareNodes(Line[] lines, int nodes)
    {
        foreach (var (line, length) in lines.Zip(Share(nodes, lines.Length, most: 60)))
        {
            line.Length = length;
        }
    }

    private void WriteFork(Line line, int depth, int commentLength)
    {
        string[] firstMoves = [.. line.Children.Select(_ => Take(depth))];
        _occupied.ExceptWith(firstMoves);
        if (firstMoves.Length > 0)
        {
            _sgf.Append("LB").AppendJoin("", firstMoves.Select((point, i) => $"[{point}:{(char)('A' + i)}]"));
        }

        WriteComment(commentLength);
        foreach (var (child, firstMove) in line.Children.Zip(firstMoves))
        {
            WriteLine(child, depth, firstMove);
        }
    }

    private void WriteLine(Line line, int depth, string firstMove)
    {
        List<string> moves = [];
        _occupied.Add(firstMove);
        for (int i = 0; i < line.Length; i++, depth++)
        {
            moves.Add(i == 0 ? firstMove : Take(depth));
            bool passes = i > 0 && _random.Next(205) == 0;
            _sgf.Append(i == 0 ? "\r\n(;" : "\r\n;").Append("BW"[depth & 1]).Append('[').Append(passes ? "" : moves[i]).Append(']');
            if (_random.Next(80) == 0)
            {
                _sgf.Append("TR[").Append(moves[0]).Append(']');
            }

            if (i < line.Length - 1)
            {
                WriteComment(NextCommentLength());
            }
        }

        WriteFork(line, depth, NextCommentLength());
        _sgf.Append(')');
        _occupied.ExceptWith(moves);
    }

    private int NextCommentLength() => _random.Next(_nodesLeft--) < _commentLengths.Count ? _commentLengths.Dequeue() : 0;

    private void WriteComment(int length)
    {
        if (length > 0)
        {
            _sgf.Append("C[").Append(Prose.Of(length, _random)).Append(']');
        }
    }

    /// <summary>Occupies a free point: in the upper right corner, until that is crowded.</summary>
    private string Take(int depth)
    {
        int side = depth < CornerSide * CornerSide / 2 ? CornerSide : Side;
        string point;
        do
        {
            point = $"{(char)('a' + Side - 1 - _random.Next(side))}{(char)('a' + _random.Next(side))}";
        }
        while (!_occupied.Add(point));
        return point;
    }

    /// <summary>The nodes from one fork to the next.</summary>
    private sealed class Line(Line? parent)
    {
        public Line? Parent { get; } = parent;

        public List<Line> Children { get; } = [];

        public int Nesting { get; } = 1 + (parent?.Nesting ?? 0);

        public int Length { get; set; }

        public int Depth => Length + (Parent?.Depth ?? 0);
    }
}
