namespace Goban.Sgf;

/// <summary>
/// Scans the file once, in slices, for its parentheses and its faults. A slice that fails on the card can be tried again.
/// </summary>
internal sealed class Indexer(SgfText text, ValueScanner values, GameFinder games, VariationTable table, FaultReport faults)
{
    // Rough costs in IL operations, which keep a slice short whatever the file holds.
    private const int SliceCost = 14000;
    private const int PlainByteCost = 16;
    private const int StepCost = 220;
    private const int DoubtCost = 2500;
    private const int PlainRun = 160;

    private int _variation;
    private int _valueStart;
    private bool _afterVariation;

    /// <summary>The open variation, if it is a run of nodes that follows a variation without a parenthesis of its own.</summary>
    private int _unbracketed;

    public int Position { get; private set; }

    public int Games { get; private set; }

    public void Start()
    {
        Position = Games = 0;
        _valueStart = _unbracketed = -1;
        _afterVariation = false;
        _variation = table.Open(0, 0);
    }

    /// <returns>True when the whole file is indexed.</returns>
    public bool Step()
    {
        int length = values.End = text.Length;
        values.StrayBracket = -1;
        int cost = 0;
        while (cost < SliceCost && Position < length)
        {
            cost += _valueStart >= 0 ? ScanValue() : _afterVariation ? ScanAfterVariation() : _variation == 0 ? ScanForGame() : ScanNodes();
        }

        return Position >= length && Finish(SliceCost - cost);
    }

    // The hot loop. It passes over names, white space and plain points, and stops at anything that needs thought.
    private int ScanNodes()
    {
        int position = Position;
        int first = text.Locate(position);
        byte[] bytes = text.Window;
        int whole = text.Limit - 6;
        int limit = text.Limit < first + PlainRun ? text.Limit : first + PlainRun;
        int at = first;
        int next;
        do
        {
            next = bytes[at];
            if (next == ';')
            {
                if (at < whole && bytes[at + 5] == ']' && bytes[at + 2] == '[' && (uint)(bytes[at + 1] - 'A') < 26
                    && (uint)(bytes[at + 3] - 'a') < 26 && (uint)(bytes[at + 4] - 'a') < 26)
                {
                    at += 6;
                    continue;
                }

                if (at < whole && bytes[at + 1] == '[')
                {
                    faults.Note(Fault.NamelessValue, position + at - first);
                }
            }
            else if (next == '[')
            {
                if (at < whole && bytes[at + 3] == ']' && (uint)(bytes[at + 1] - 'a') < 26 && (uint)(bytes[at + 2] - 'a') < 26)
                {
                    at += 4;
                    continue;
                }

                break;
            }
            else if (next > ' ' && (uint)((next | 0x20) - 'a') >= 26)
            {
                break;
            }

            at++;
        }
        while (at < limit);

        position += at - first;
        Position = position;
        if (at < limit)
        {
            if (next == '[')
            {
                _valueStart = Position = position + 1;
            }
            else if (next == '(')
            {
                _variation = table.Open(position, _variation);
                Position = position + 1;
            }
            else if (next == ')')
            {
                CloseVariation(position);
            }
            else
            {
                faults.Note(Fault.StrayText, position);
                Position = position + 1;
            }
        }

        return StepCost + ((at - first) * PlainByteCost);
    }

    private int ScanValue()
    {
        values.Resume = -1;
        int close = values.Search(_valueStart, Position);
        if (close == ValueScanner.NotYet)
        {
            Position = values.Resume;
            if (values.StrayBracket >= 0)
            {
                faults.Note(Fault.UnescapedBracket, values.StrayBracket);
            }

            return DoubtCost;
        }

        _valueStart = -1;
        Position = close + 1;
        return values.Resume < 0 ? StepCost : DoubtCost;
    }

    private void CloseVariation(int position)
    {
        bool sharesParenthesis = _variation == _unbracketed;
        _variation = table.Close(_variation, position);
        if (!sharesParenthesis)
        {
            Position = position + 1;
            _afterVariation = true;
        }
        else
        {
            _unbracketed = -1;
        }
    }

    private int ScanAfterVariation()
    {
        int position = Position;
        int next = text.ByteAt(position);
        if (next <= ' ')
        {
            Position = position + 1;
            return PlainByteCost * 4;
        }

        if (_variation == 0 && next is ')' or ';')
        {
            faults.Note(Fault.ExtraParenthesis, position);
        }
        else if (next == ';')
        {
            faults.Note(Fault.NodeAfterVariation, position);
            if (_unbracketed < 0)
            {
                _unbracketed = _variation = table.Open(position, _variation);
            }
        }

        _afterVariation = false;
        return PlainByteCost * 4;
    }

    private int ScanForGame()
    {
        int open = games.Search(Position);
        if (open != GameFinder.NotYet)
        {
            _variation = table.Open(open, 0);
            Games++;
        }

        Position = games.Resume;
        return DoubtCost;
    }

    private bool Finish(int cost)
    {
        if (_valueStart >= 0)
        {
            faults.Note(Fault.UnclosedValue, _valueStart - 1);
        }

        for (; _variation != 0; cost -= StepCost)
        {
            if (cost < 0)
            {
                return false;
            }

            faults.Note(Fault.UnclosedVariation, table.OpenOf(_variation));
            _variation = table.Close(_variation, text.Length);
        }

        table.Close(0, text.Length);
        return true;
    }
}
