using Goban.Sgf;

namespace Goban.Tests.Sgf;

/// <summary>What <see cref="Indexer"/> must find, worked out a byte at a time and with none of its shortcuts.</summary>
internal sealed class IndexModel
{
    private readonly byte[] _file;
    private readonly ValueScanner _values;
    private readonly Stack<(int Variation, bool HasParenthesis)> _open = [];

    public IndexModel(byte[] file, SgfText text)
    {
        _file = file;
        _values = new ValueScanner(text) { End = file.Length };
        var games = new GameFinder(text);
        bool afterVariation = false;
        Open(0);
        for (int at = 0; at < file.Length; at++)
        {
            int next = file[at];
            if (_open.Count == 1 && (!afterVariation || next > ' '))
            {
                Note(afterVariation && next is ')' or ';', Fault.ExtraParenthesis, at);
                afterVariation = false;
                if (next == '(' && games.Search(at) == at)
                {
                    Open(at);
                    Games++;
                }
            }
            else if (next == '(' || (next == ';' && afterVariation))
            {
                Note(next == ';', Fault.NodeAfterVariation, at);
                Open(at, next == '(');
                afterVariation = false;
            }
            else if (next == ')')
            {
                while (!Close(at))
                {
                    // A run of nodes without a parenthesis ends with its parent.
                }

                afterVariation = true;
            }
            else if (next == ';')
            {
                CheckNode(at);
            }
            else if (next > ' ')
            {
                Note(afterVariation || !(next == '[' || char.IsAsciiLetter((char)next)), Fault.StrayText, at);
                at = next == '[' ? SkipValue(at) : at;
            }
        }

        while (_open.Count > 0)
        {
            Note(_open.Count > 1, Fault.UnclosedVariation, Variations[_open.Peek().Variation].Open);
            Close(file.Length);
        }
    }

    public List<(int Open, int Close, int Follower)> Variations { get; } = [];

    public int Games { get; }

    public (Fault Kind, int Address) FirstFault { get; private set; }

    private void Open(int at, bool hasParenthesis = true)
    {
        _open.Push((Variations.Count, hasParenthesis));
        Variations.Add((at, -1, -1));
    }

    /// <returns>Whether the variation had a parenthesis.</returns>
    private bool Close(int at)
    {
        var (variation, hasParenthesis) = _open.Pop();
        Variations[variation] = (Variations[variation].Open, at, Variations.Count);
        return hasParenthesis;
    }

    private int SkipValue(int open)
    {
        int close = _values.Search(open + 1, open + 1);
        for (; close == ValueScanner.NotYet; close = _values.Search(open + 1, _values.Resume))
        {
            Note(_values.StrayBracket >= 0, Fault.UnescapedBracket, _values.StrayBracket);
        }

        Note(close == _file.Length && open + 1 < close, Fault.UnclosedValue, open);
        return close;
    }

    // The index leaves a node in the last bytes of a page, and any pair from the block of small letters, for the board to judge.
    private void CheckNode(int at)
    {
        if (at + 8 < Math.Min(_file.Length, (at | (SgfText.PageSize - 1)) + 1))
        {
            byte[] node = _file[at..(at + 6)];
            Note(node[1] == '[', Fault.NamelessValue, at);
            bool isJudged = node is [_, (byte)'B' or (byte)'W', (byte)'[', > (byte)' ' and not (byte)']', > (byte)' ', > (byte)' '];
            bool isPoint = node[5] == ']' && (node[3..5].All(next => char.IsAsciiLetter((char)next)) || node[3..5].All(next => next is >= 0x60 and < 0x80));
            Note(isJudged && !isPoint, Fault.BadPoint, at);
        }
    }

    private void Note(bool isFault, Fault kind, int at) => FirstFault = isFault && FirstFault.Kind == Fault.None ? (kind, at) : FirstFault;
}
