using System;

namespace Goban.Sgf;

/// <summary>
/// Scans the file once, in slices, for its parentheses and its faults. A slice that fails on the card can be tried again.
/// </summary>
internal sealed partial class Indexer(SgfText text, ValueScanner values, GameFinder games, VariationTable table, FaultReport faults)
{
    // Work is counted in IL operations, roughly, to keep a slice short whatever the file holds.
    private const int SliceWork = 19_000;
    private const int ByteWork = 2;
    private const int TokenWork = 50;
    private const int ParenthesisWork = 135;
    private const int ValueWork = 250;
    private const int DoubtWork = 3_000;
    private const int PageWork = 600;

    /// <summary>How far the scan has come.</summary>
    public int Position;

    private int _work;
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
        table.Open(0);
    }

    /// <returns>True when the whole file is indexed.</returns>
    public bool Step()
    {
        int length = values.End = text.Length;
        values.StrayBracket = -1;
        _work = SliceWork;
        if (Position >= length)
        {
            return Finish();
        }

        while (_work > 0 && Position < length)
        {
            if (_valueStart >= 0)
            {
                ScanValue();
            }
            else if (_afterVariation)
            {
                ScanAfterVariation();
            }
            else if (table.Innermost == 0)
            {
                ScanForGame();
            }
            else
            {
                ScanNodes();
            }
        }

        return false;
    }

    // This stays within one page, and leaves whatever is rare to the other Scan methods.
    private void ScanNodes()
    {
        int at = text.Locate(Position);
        byte[] bytes = text.Window;
        int origin = Position - at;
        int limit = text.Limit;
        while (at < limit && (_work -= TokenWork) > 0)
        {
            int next = bytes[at];
            if (next <= ' ' || (uint)(next - 'A') < 26)
            {
                at++;
                continue;
            }

            if ((next == ';' || next == ')') && _unbracketed < 0)
            {
                Skim(bytes, at, limit, origin);
                int skimmed = Position - origin - at;
                _work -= NodeWork + (skimmed * ByteWork);
                if (_afterVariation)
                {
                    return;
                }

                if (skimmed > 0)
                {
                    at += skimmed;
                    continue;
                }
            }

            if (next == ';')
            {
                if ((BitConverter.ToInt64(bytes, at) & MoveMask) == Move)
                {
                    at += 5;
                }
                else if (at + 8 < limit)
                {
                    CheckNodeStart(bytes, at, origin + at);
                    _work -= ParenthesisWork;
                }
            }
            else if (next == '[')
            {
                int length = Grammar.ShortValueLength(bytes, at);
                if (length == 0)
                {
                    _valueStart = Position = origin + at + 1;
                    ScanValue();
                    if (_valueStart >= 0 || values.Resume >= 0)
                    {
                        return;
                    }

                    length = Position - origin - at;
                }

                at += length - 1;
                _work -= TokenWork;
            }
            else if (next == '(')
            {
                table.Open(Position = origin + at);
                _work -= ParenthesisWork;
            }
            else if (next == ')')
            {
                Position = origin + at;
                CloseVariation();
                return;
            }
            else if ((uint)(next - 'a') >= 26)
            {
                faults.Note(Fault.StrayText, origin + at);
                _work -= TokenWork;
            }

            at++;
        }

        Position = origin + at;
        _work -= PageWork;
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

    private void ScanValue()
    {
        values.Resume = -1;
        int close = values.Search(_valueStart, Position);
        if (close == ValueScanner.NotYet)
        {
            _work -= text.ByteAt(values.Resume - 1) == ']' ? DoubtWork : PageWork;
            Position = values.Resume;
            NoteIf(values.StrayBracket >= 0, Fault.UnescapedBracket, values.StrayBracket);
        }
        else
        {
            _work -= values.Resume < 0 ? ValueWork : DoubtWork;
            _valueStart = -1;
            Position = close + 1;
        }
    }

    private void CloseVariation()
    {
        _work -= 3 * ParenthesisWork;
        if (table.Innermost == _unbracketed)
        {
            // The scan stays at the parenthesis, which closes the parent too.
            int outer = table.Remembered;
            table.Close(Position);
            _unbracketed = outer;
        }
        else
        {
            table.Close(Position);
            _afterVariation = true;
            Position++;
        }
    }

    private void ScanAfterVariation()
    {
        _work -= ParenthesisWork;
        int position = Position;
        int next = text.ByteAt(position);
        if (next <= ' ')
        {
            Position = position + 1;
        }
        else if (table.Innermost == 0)
        {
            NoteIf(next is ')' or ';', Fault.ExtraParenthesis, position);
            _afterVariation = false;
        }
        else if (next == ';')
        {
            faults.Note(Fault.NodeAfterVariation, position);
            table.Open(position);
            table.Remembered = _unbracketed;
            _unbracketed = table.Innermost;
            _work -= ParenthesisWork;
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
    }

    private void ScanForGame()
    {
        int open = games.Search(Position);
        if (open != GameFinder.NotYet)
        {
            table.Open(open);
            Games++;
        }

        Position = games.Resume;
        _work -= DoubtWork;
    }

    // This starts a slice, because the caller may go on to write out all the pages that are in memory.
    private bool Finish()
    {
        if (_valueStart >= 0)
        {
            faults.Note(Fault.UnclosedValue, _valueStart - 1);
        }

        for (; table.Innermost != 0; _work -= PageWork)
        {
            if (_work < 0)
            {
                return false;
            }

            faults.Note(Fault.UnclosedVariation, table.OpenOf(table.Innermost));
            table.Close(text.Length);
        }

        table.Close(text.Length);
        return true;
    }
}
