using System;
using Goban.Platform;

namespace Goban.Sgf;

/// <summary>
/// Learns the open file's structure in the background. It first takes the file's signature; a large file whose
/// signature is that of a kept index needs no scan, and any other is scanned and its index kept.
/// </summary>
internal sealed class FileIndex
{
    public const int Unknown = -1;
    public const int None = 0;

    /// <summary>The index of a file of this many bytes is kept on the card.</summary>
    public const int KeptFrom = 32 * 1024;

    /// <summary>Kept indexes are this many files, chosen by signature, so they never pile up.</summary>
    public const int KeptFiles = 16;

    private const int FormatVersion = 2;

    private readonly Card _card;
    private readonly PageStore _store;
    private readonly SgfText _text;
    private readonly FaultReport _faults;
    private readonly Indexer _indexer;
    private readonly ProgressHandler _progress;
    private FilePass? _signing;
    private bool _scanning;
    private bool _trustKept;

    public FileIndex(Card card, PageStore store, SgfText text, ValueScanner values, GameFinder games, FaultReport faults, int pages, ProgressHandler progress)
    {
        _card = card;
        _store = store;
        _text = text;
        _faults = faults;
        _progress = progress;
        Table = new VariationTable(store, pages);
        _indexer = new Indexer(text, values, games, Table, faults);
    }

    public VariationTable Table { get; }

    /// <summary>The file's signature, or null until it is taken.</summary>
    public Signature? Signature { get; private set; }

    /// <summary>Whether the file changed after it was first shown and before its signature was taken.</summary>
    public bool FoundChange { get; private set; }

    public bool IsComplete { get; private set; }

    /// <summary>The games found so far.</summary>
    public int Games { get; private set; }

    public int Percent => _scanning ? Percentage.Of(_indexer.Position, _text.Length) : 0;

    /// <summary>Set for the joseki dictionary, whose index is kept whatever its size, and where no game's can replace it.</summary>
    public bool IsKeptApart { get; set; }

    private bool IsKept => IsKeptApart || _text.Length >= KeptFrom;

    private string Path => IsKeptApart ? CardPath.Private + "/index/joseki.idx" : IsKept ? SharedPath : CardPath.Private + "/index.tmp";

    private string SharedPath => CardPath.Private + "/index/" + (Signature!.Crc & (KeptFiles - 1)).ToString() + ".idx";

    /// <param name="signature">The file's signature, if it has just been checked.</param>
    /// <param name="trustKept">False to scan even where an index is kept.</param>
    public void Reset(Signature? signature, bool trustKept)
    {
        Signature = _text.Length == 0 ? new Signature(0, 0) : signature;
        _trustKept = trustKept;
        _signing = null;
        _scanning = IsComplete = FoundChange = false;
        Games = 0;
        Table.Reset("", 0, 0);
    }

    /// <summary>For a file that is being left: if a page was lost, deletes its kept index, which may be the cause.</summary>
    public void DropIfDoubted()
    {
        if (Signature != null && (_store.Failed || !_trustKept))
        {
            _card.TryDelete(Path);
            _card.TryDelete(SharedPath);
        }
    }

    /// <summary>Does one slice of the work that is left.</summary>
    public void Step()
    {
        if (Signature == null)
        {
            _signing ??= new FilePass(_card, _text.Path);
            FoundChange = _signing.Step() && (_signing.Result!.Length != _text.Length || !_text.IsCacheTrue());
            Signature = _signing.Result;
        }
        else if (!_scanning)
        {
            // A dictionary that was opened as a game, or indexed on a computer, need not be scanned again.
            IsComplete = IsKept && _trustKept && (AdoptKept(Path) || (IsKeptApart && AdoptKept(SharedPath)));
            if (!IsComplete)
            {
                StartScan();
            }
        }
        else
        {
            IsComplete = _indexer.Step();
            Games = _indexer.Games;
            if (IsComplete && IsKept)
            {
                Keep();
            }
        }
    }

    /// <summary>Does a slice for a caller that cannot go on without the index, and shows that it is waiting.</summary>
    public void StepWithProgress()
    {
        Step();
        _progress(Percent);
    }

    public void Complete()
    {
        while (!IsComplete)
        {
            StepWithProgress();
        }
    }

    /// <summary>Returns the variation after one within the same parent, <see cref="None"/> or <see cref="Unknown"/>.</summary>
    public int SiblingOf(int variation, int parent)
    {
        VariationTable table = Table;
        if (variation >= table.Count || (!IsComplete && table.CloseOf(variation) <= 0))
        {
            return IsComplete ? None : Unknown;
        }

        int follower = table.FollowerOf(variation);
        int parentClose = table.CloseOf(parent);
        if (follower == table.Count)
        {
            return parentClose <= 0 ? Unknown : None;
        }

        return parentClose <= 0 || table.OpenOf(follower) < parentClose ? follower : None;
    }

    private void StartScan()
    {
        if (IsKept)
        {
            try
            {
                _card.Create(Path);
            }
            catch (CardException)
            {
                // The scan needs no card until its pages overflow.
            }
        }

        Table.Reset(Path, Signature!.Crc, 0);
        _indexer.Start();
        _scanning = true;
    }

    // The header is page 0: version, length, variations, games, fault and its address. The file's CRC seeds each page's.
    private bool AdoptKept(string path)
    {
        byte[] header = _store.Buffer;
        if (!_card.Exists(path) || !_store.TryRead(path, 0, header, 0, Signature!.Crc))
        {
            return false;
        }

        var fields = new RecordBuffer(header, 0, PageStore.Payload);
        if (fields.NextNumber() != FormatVersion || fields.NextNumber() != _text.Length)
        {
            return false;
        }

        Table.Reset(path, Signature.Crc, fields.NextNumber());
        Games = fields.NextNumber();
        _faults.Note((Fault)fields.NextNumber(), fields.NextNumber());
        return true;
    }

    private void Keep()
    {
        try
        {
            string path = Path;
            Table.Flush();
            _card.Close(path);
            if (Table.IsOnCard)
            {
                Array.Clear(_store.Buffer, 0, PageStore.PageSize);
                var fields = new RecordBuffer(_store.Buffer, 0, PageStore.Payload);
                fields.PutNumber(FormatVersion);
                fields.PutNumber(_text.Length);
                fields.PutNumber(Table.Count);
                fields.PutNumber(Games);
                fields.PutNumber((int)_faults.Kind);
                fields.PutNumber(_faults.Address);
                _store.Write(path, 0, _store.Buffer, 0, Signature!.Crc, 0);
                _card.Close(path);
            }
        }
        catch (CardException)
        {
            // An index that cannot be kept is made again next time.
        }
    }
}
