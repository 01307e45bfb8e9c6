using System;

namespace Goban.Import;

/// <summary>
/// Where the comments of a Pandanet record lie: from <c>.Text,move</c> to <c>.EndText</c>, or in a review from
/// <c>.Comment,node</c> to the next. They are in any order.
/// </summary>
internal sealed class UgfComments
{
    private readonly LineReader _lines;

    // For each comment a key, then the mark of its text. The key is a review's node, or for a move its complement.
    private int[] _entries = new int[16];
    private int _count;

    public UgfComments(LineReader lines)
    {
        _lines = lines;
        for (string? line = lines.ReadStart(); line != null; line = lines.ReadStart())
        {
            bool isOnMove = Fields.Starts(line, ".Text,");
            int number = isOnMove || Fields.Starts(line, ".Comment,") ? Fields.Number(Fields.At(line, ',', 1)) : -1;
            if (number >= 0 && lines.Mark >= 0)
            {
                Add(isOnMove ? ~number : number, lines.Mark);
            }
        }
    }

    public bool HasNode(int node) => Find(0, node, node) < _count;

    public void WriteOnNode(SgfBuilder sgf, int node) => Write(sgf, node, node);

    public void WriteOnMoves(SgfBuilder sgf, int first, int last) => Write(sgf, ~last, ~first);

    private static bool Ends(string line, bool isOnMove) =>
        Fields.Starts(line, ".End") || Fields.Starts(line, ".Text,") || Fields.Starts(line, ".Comment,") || (!isOnMove && UgfRecord.IsSection(line));

    private void Add(int key, int mark)
    {
        if (_count == _entries.Length)
        {
            int[] larger = new int[2 * _count];
            Array.Copy(_entries, larger, _count);
            _entries = larger;
        }

        _entries[_count++] = key;
        _entries[_count++] = mark;
    }

    private int Find(int at, int lowest, int highest)
    {
        while (at < _count && (_entries[at] < lowest || _entries[at] > highest))
        {
            at += 2;
        }

        return at;
    }

    private void Write(SgfBuilder sgf, int lowest, int highest)
    {
        for (int at = Find(0, lowest, highest); at < _count; at = Find(at + 2, lowest, highest))
        {
            _lines.Mark = _entries[at + 1];
            bool startsLine = true;
            for (string? line = _lines.Read(); line != null && !(startsLine && Ends(line, _entries[at] < 0)); line = _lines.Read())
            {
                sgf.Comment(startsLine && _entries[at] >= 0 ? line.TrimStart([' ']) : line, startsLine);
                startsLine = !_lines.IsCut;
            }
        }
    }
}
