namespace Goban.Import;

/// <summary>A file's bytes in order, without a byte order mark. A file in UTF-16 arrives as UTF-8.</summary>
/// <param name="reportsProgress">Whether this reading is the first half of the work that the player waits for.</param>
internal sealed class Input(Job job, ByteOrder order, bool reportsProgress)
{
    private const int BlockSize = 512;

    /// <summary>The bytes of UTF-16 that are sure to fit a block as UTF-8.</summary>
    private const int Utf16BlockSize = 340;

    private readonly byte[] _bytes = new byte[BlockSize];
    private readonly int _length = job.Card.Length(job.Path);
    private int _position;
    private int _blockStart;
    private int _at;
    private int _count;

    /// <summary>A number that stands for the place of the next byte, good within the file's first 2 MB.</summary>
    public int Mark
    {
        get => (_blockStart * 2 * BlockSize) + _at;
        set
        {
            _position = value / (2 * BlockSize);
            Fill();
            _at = value & ((2 * BlockSize) - 1);
        }
    }

    /// <summary>Returns the next byte, or -1 at the end.</summary>
    public int Read() => _at < _count || Fill() ? _bytes[_at++] : -1;

    /// <summary>Returns what <see cref="Read"/> will.</summary>
    public int Peek() => _at < _count || Fill() ? _bytes[_at] : -1;

    private bool Fill()
    {
        if (reportsProgress)
        {
            job.Progress(_position / ((_length / Output.PercentBeforeVerifying) + 1));
        }

        int used;
        if (order == ByteOrder.None)
        {
            used = _count = job.Card.Read(job.Path, _position, _bytes, 0, BlockSize);
        }
        else
        {
            used = job.Card.Read(job.Path, _position, job.Card.Block, 0, Utf16BlockSize);
            _count = Utf16.ToUtf8(order, job.Card.Block, ref used, used < Utf16BlockSize, _bytes);
        }

        _at = _position == 0 && _count >= 3 && _bytes[0] == 0xEF && _bytes[1] == 0xBB && _bytes[2] == 0xBF ? 3 : 0;
        _blockStart = _position;
        _position += used;
        return _at < _count;
    }
}
