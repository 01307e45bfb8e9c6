using System;

namespace Goban.Sgf;

/// <summary>
/// Scans the file once, in slices, for its parentheses and its faults. A slice that fails on the card can be tried again.
/// </summary>
internal sealed class Indexer(SgfText text, ValueScanner values, GameFinder games, VariationTable table, FaultReport faults)
{
    // Work is counted in plain bytes, of at most about 30 IL operations each, to keep a slice short whatever the file holds.
    private const int SliceWork = 900;
    private const int StepWork = 8;
    private const int ValueWork = 12;
    private const int DoubtWork = 100;

    // Patterns for several bytes read as one number, like those of Grammar.
    private const int MoveEndMask = 0xFFE0;
    private const int MoveEnd = '`' | (']' << 8);
    private const int CrLf = Grammar.CrLf;
    private const int CrLfAndParenthesis = (CrLf << 8) | ('(' << 24);
    private const int LfAndParenthesis = ('\n' << 8) | ('(' << 16);
    private const int Comment = 'C' | ('[' << 8);
    private const int Label = 'L' | ('B' << 8) | ('[' << 16);

    /// <summary>How far the scan has come.</summary>
    public int Position;

    private int _variation;
    private int _valueStart;
    private bool _afterVariation;

    /// <summary>The innermost open variation that is a run of nodes after a variation, without a parenthesis of its own; or -1.</summary>
    private int _unbracketed;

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
        int work = SliceWork;
        while (work > 0 && Position < length)
        {
            work -= _valueStart >= 0 ? ScanValue() : _afterVariation ? ScanAfterVariation() : _variation == 0 ? ScanForGame() : ScanNodes(work);
        }

        return Position >= length && Finish(work);
    }

    // The hot loop. It stays within one page, and leaves whatever is rare to the other Scan methods.
    private int ScanNodes(int work)
    {
        int at = text.Locate(Position);
        byte[] bytes = text.Window;
        int origin = Position - at;
        int limit = text.Limit;
        int whole = limit - 8;
        int stop = at + work < limit ? at + work : limit;
        int allowed = stop - at;
        while (at < stop)
        {
            int word = at < whole ? BitConverter.ToInt32(bytes, at) : bytes[at];
            int next = word & 0xFF;
            if (next == ';')
            {
                int rest;
                if ((word & Grammar.MoveMask) is Grammar.BlackMove or Grammar.WhiteMove && ((rest = BitConverter.ToInt32(bytes, at + 4)) & MoveEndMask) == MoveEnd)
                {
                    at += rest >> 16 == CrLf ? 8 : (byte)(rest >> 16) == '\n' ? 7 : 6;
                    continue;
                }

                if (at < whole)
                {
                    CheckNodeStart(bytes, at, origin + at);
                    stop -= StepWork;
                }
            }
            else if (next == '(')
            {
                _variation = table.Open(Position = origin + at, _variation);
                stop -= StepWork;
            }
            else if (next == ')')
            {
                // Nearly always another parenthesis of the same game follows, at most a line break away.
                int gap = (word & 0xFE00) == '(' << 8 ? 0 : (word & ~0x010000FF) == CrLfAndParenthesis ? 2 : (word & 0xFEFF00) == LfAndParenthesis ? 1 : -1;
                Position = origin + at;
                stop -= StepWork;
                if (_variation == _unbracketed)
                {
                    CloseUnbracketed();
                    return allowed - (stop - at);
                }

                _variation = table.Close(_variation, Position);
                if (gap < 0 || _variation == 0)
                {
                    _afterVariation = true;
                    Position++;
                    return allowed - (stop - at);
                }

                at += gap;
            }
            else if (next <= ' ')
            {
                at += (word & 0xFFFF) == CrLf ? 1 : 0;
            }
            else
            {
                // The two commonest names are passed over on the way to their values.
                at += (word & 0xFFFF) == Comment ? 1 : (word & 0xFFFFFF) == Label ? 2 : 0;
                if (bytes[at] == '[')
                {
                    int length = at < whole ? Grammar.ShortValueLength(bytes, at) : 0;
                    if (length == 0)
                    {
                        _valueStart = Position = origin + at + 1;
                        if (ScanValue() != ValueWork)
                        {
                            return allowed - (stop - at) + DoubtWork;
                        }

                        length = Position - origin - at;
                        stop = stop + length - ValueWork < limit ? stop + length - ValueWork : limit;
                    }

                    at += length;
                    continue;
                }

                NoteIf(!Grammar.IsLetter(next), Fault.StrayText, origin + at);
                stop--;
            }

            at++;
        }

        Position = origin + at;
        return allowed + StepWork;
    }

    // Only the board can tell that a point lies off it, but a move that is no point at all shows here.
    private void CheckNodeStart(byte[] bytes, int at, int address)
    {
        NoteIf(bytes[at + 1] == '[', Fault.NamelessValue, address);
        if (bytes[at + 1] is (byte)'B' or (byte)'W' && bytes[at + 2] == '[' && bytes[at + 3] != ']'
            && bytes[at + 3] > ' ' && bytes[at + 4] > ' ' && bytes[at + 5] > ' ')
        {
            NoteIf(bytes[at + 5] != ']' || !Grammar.IsLetter(bytes[at + 3]) || !Grammar.IsLetter(bytes[at + 4]), Fault.BadPoint, address);
        }
    }

    private void NoteIf(bool isFault, Fault fault, int address)
    {
        if (isFault)
        {
            faults.Note(fault, address);
        }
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

            return DoubtWork;
        }

        _valueStart = -1;
        Position = close + 1;
        return values.Resume < 0 ? ValueWork : DoubtWork;
    }

    // The scan stays at the parenthesis, which closes the parent too.
    private void CloseUnbracketed()
    {
        int outer = table.FollowerOf(_variation);
        _variation = table.Close(_variation, Position);
        _unbracketed = outer;
    }

    private int ScanAfterVariation()
    {
        int position = Position;
        int next = text.ByteAt(position);
        if (next <= ' ')
        {
            Position = position + 1;
        }
        else if (_variation == 0)
        {
            NoteIf(next is ')' or ';', Fault.ExtraParenthesis, position);
            _afterVariation = false;
        }
        else if (next == ';')
        {
            faults.Note(Fault.NodeAfterVariation, position);
            int variation = table.Open(position, _variation);
            table.Remember(variation, _unbracketed);
            _unbracketed = _variation = variation;
            _afterVariation = false;
        }
        else if (next is '(' or ')')
        {
            _afterVariation = false;
        }
        else
        {
            // Nodes may still follow this text, which belongs to none.
            faults.Note(Fault.StrayText, position);
            Position = position + 1;
            _valueStart = next == '[' ? Position : -1;
        }

        return StepWork / 2;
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
        return DoubtWork;
    }

    private bool Finish(int work)
    {
        if (_valueStart >= 0)
        {
            faults.Note(Fault.UnclosedValue, _valueStart - 1);
        }

        for (; _variation != 0; work -= StepWork)
        {
            if (work < 0)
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
