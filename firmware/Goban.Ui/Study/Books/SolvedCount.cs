using Goban.Game;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>
/// Counts a book's solved problems in slices, without opening it. A key does not tell its book, so this makes the keys
/// that the book's problems may have, a batch at a time, and looks for those.
/// </summary>
internal sealed class SolvedCount
{
    /// <summary>A problem starts at its first node, or after one or two that only describe it.</summary>
    private const int Depths = 3;
    private const int ProblemsPerSlice = 16;

    public int Total;
    public int Solved;

    private readonly Card _card;
    private readonly SolvedProblems _solved;
    private readonly string _path;

    /// <summary>The depth at which the problems of a file are siblings.</summary>
    private readonly int _fork;
    private readonly int _size;

    /// <summary>The batch's files, or null if the book is one file.</summary>
    private readonly string?[]? _names;
    private readonly int[] _keys;
    private readonly int _known;
    private int _first;
    private int _entries;
    private int _held;
    private int _keyed;
    private int _searched;
    private bool _isLastBatch;

    private SolvedCount(Card card, string path, int fork, bool isFolder, bool hasSpareMemory)
    {
        _card = card;
        _solved = new SolvedProblems(card);
        _path = path;
        _fork = fork;
        _searched = _known = _solved.Count;
        _size = _known == 0 ? 0 : hasSpareMemory ? 256 : ProblemsPerSlice;
        _first = -_size;
        _names = isFolder ? StringArray.OfNulls(_size) : null;
        _keys = new int[_size * Depths];
    }

    public static SolvedCount InFile(Card card, string path, FileSummary summary, bool hasSpareMemory) =>
        new(card, path, summary.Games > 1 ? 1 : 2, false, hasSpareMemory) { Total = summary.Problems };

    public static SolvedCount InFolder(Card card, string path, bool hasSpareMemory) => new(card, path, 1, true, hasSpareMemory);

    /// <returns>True once the counts are final.</returns>
    public bool Step()
    {
        if (_keyed < _held)
        {
            MakeKeys();
        }
        else if (_searched < _known)
        {
            Solved += _solved.CountAmong(_keys, _held * Depths, ref _searched);
        }
        else if (_isLastBatch)
        {
            return true;
        }
        else
        {
            BeginBatch();
        }

        return false;
    }

    private void BeginBatch()
    {
        _held = _keyed = _searched = 0;
        _first += _size;
        if (_names != null)
        {
            ListFolder(_names);
        }
        else
        {
            _held = Total - _first < _size ? Total - _first : _size;
        }

        _isLastBatch = _known == 0 || _first + _size >= (_names != null ? _entries : Total);
    }

    private void ListFolder(string?[] names)
    {
        int first = _first;
        int end = first + _size;
        int entries = 0;
        _card.List(_path, (name, isFolder) =>
        {
            bool isInBatch = entries >= first && entries < end;
            entries++;
            if ((isInBatch || first == 0) && !isFolder && FileWalk.MayHoldProblems(name))
            {
                Total += first == 0 ? 1 : 0;
                if (isInBatch)
                {
                    names[_held++] = name;
                }
            }
        });
        _entries = entries;
    }

    private void MakeKeys()
    {
        int[] seeds = new int[_held - _keyed < ProblemsPerSlice ? _held - _keyed : ProblemsPerSlice];
        int key = SolvedProblems.KeyOf(_card, _names == null ? _path : CardPath.Join(_path, ""));
        for (int index = 0; index < seeds.Length; index++)
        {
            seeds[index] = _names == null ? key : SolvedProblems.KeyOf(_card, _names[_keyed + index]!, key);
        }

        new RenamedFiles(_card).ToSeeds(seeds, _names == null ? 1 : seeds.Length);
        for (int index = 0; index < seeds.Length; index++, _keyed++)
        {
            MakeKeys(seeds[_names == null ? 0 : index], _names == null ? _first + _keyed : 0);
        }
    }

    // The bytes are those of a bookmark: the turns that leave the first child, and the depth.
    private void MakeKeys(int seed, int sibling)
    {
        byte[] place = _card.Block;
        var fields = new RecordBuffer(place, 0, place.Length);
        fields.PutNumber(0);
        fields.PutNumber(sibling == 0 ? 0 : 1);
        if (sibling > 0)
        {
            fields.PutNumber(_fork);
            fields.PutNumber(sibling);
        }

        for (int depth = 0; depth < Depths; depth++)
        {
            place[fields.Position] = (byte)(_fork + depth);
            _keys[(_keyed * Depths) + depth] = _card.Checksum.Crc32(seed, place, 0, fields.Position + 1);
        }
    }
}
