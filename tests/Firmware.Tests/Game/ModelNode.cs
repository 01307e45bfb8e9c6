using System.Text;

namespace Goban.Tests.Game;

/// <summary>The plainest possible SGF tree, held in memory, for the firmware's to be compared with. It reads valid files only.</summary>
internal sealed class ModelNode
{
    public SortedDictionary<string, List<string>> Properties { get; } = new(StringComparer.Ordinal);

    public List<ModelNode> Children { get; } = [];

    /// <summary>Whether an edit wrote this node's text.</summary>
    public bool IsWritten { get; set; }

    /// <summary>Returns a node whose children are the games.</summary>
    public static ModelNode Parse(string sgf)
    {
        var current = new ModelNode();
        var open = new Stack<ModelNode>();
        string name = "";
        for (int at = 0; at < sgf.Length; at++)
        {
            switch (sgf[at])
            {
                case '(':
                    open.Push(current);
                    break;
                case ')':
                    current = open.Pop();
                    break;
                case ';':
                    current.Children.Add(current = new ModelNode());
                    break;
                case '[':
                    current.Properties[name].Add(ReadValue(sgf, ref at));
                    break;
                case >= 'A' and <= 'Z':
                    name = char.IsAsciiLetterUpper(sgf[at + 1]) ? sgf.Substring(at++, 2) : sgf.Substring(at, 1);
                    current.Properties.Add(name, []);
                    break;
                default:
                    Assert.True(char.IsWhiteSpace(sgf[at]), $"stray '{sgf[at]}' at {at}");
                    break;
            }
        }

        Assert.Empty(open);
        return current;
    }

    /// <summary>Writes a random game with variations, comments, private properties and uneven white space.</summary>
    public static string Generate(Random random, int nodes)
    {
        var sgf = new StringBuilder("(;GM[1]FF[4]CA[UTF-8]SZ[9]");
        string[] spaces = ["", "", "", "\n", "\r\n", "  "];
        void Line(int budget)
        {
            do
            {
                sgf.Append(spaces[random.Next(spaces.Length)]).Append(';').Append("BW"[random.Next(2)]).Append('[').Append(RandomPoint(random)).Append(']');
                sgf.Append(random.Next(12) switch
                {
                    0 => $"C[{new string('x', random.Next(300))} (a;b) [c\\] \\\\]",
                    1 => $" TR [{RandomPoint(random)}]",
                    2 => "ZZ[private\\]]\n[é]",
                    _ => "",
                });
            }
            while (--budget > 0 && random.Next(4) > 0);

            for (int left = budget > 0 ? random.Next(1, 4) : 0; left > 0 && budget > 0; left--)
            {
                int share = left == 1 ? budget : random.Next(1, budget + 1);
                budget -= share;
                sgf.Append(spaces[random.Next(spaces.Length)]).Append('(');
                Line(share);
                sgf.Append(')').Append(spaces[random.Next(spaces.Length)]);
            }
        }

        Line(nodes);
        return sgf.Append(")\n").ToString();
    }

    public static string RandomPoint(Random random) => $"{(char)('a' + random.Next(9))}{(char)('a' + random.Next(9))}";

    public ModelNode Clone()
    {
        var copy = new ModelNode { IsWritten = IsWritten };
        foreach (var (name, values) in Properties)
        {
            copy.Properties[name] = [.. values];
        }

        copy.Children.AddRange(Children.Select(child => child.Clone()));
        return copy;
    }

    /// <summary>One spelling for each tree.</summary>
    public override string ToString() =>
        ";" + string.Concat(Properties.Select(property => $"{property.Key}[{string.Join("][", property.Value)}]"))
        + string.Concat(Children.Select(child => $"({child})"));

    private static string ReadValue(string sgf, ref int at)
    {
        var value = new StringBuilder();
        while (sgf[++at] != ']')
        {
            value.Append(sgf[at] == '\\' ? sgf[++at] : sgf[at]);
        }

        return value.ToString();
    }
}
