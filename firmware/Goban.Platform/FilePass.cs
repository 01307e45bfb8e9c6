namespace Goban.Platform;

/// <summary>One pass over a file, in slices, that takes its signature and may copy it on the way.</summary>
internal sealed class FilePass : IFileJob
{
    /// <summary>The bytes of one slice, about 30 ms of an SD card on SPI (an estimate).</summary>
    public const int SliceBytes = 32 * 1024;

    private readonly Card _card;
    private readonly string _from;
    private readonly string? _to;
    private readonly int _length;
    private int _position;
    private int _crc;

    /// <param name="to">The copy, which is emptied at once, or null to only read.</param>
    public FilePass(Card card, string from, string? to = null)
    {
        _card = card;
        _from = from;
        _to = to;

        // A handle that was open already may know an older length than the card does.
        card.Close(from);
        _length = card.Length(from);
        if (to != null)
        {
            card.Create(to);
        }
    }

    public Signature? Result { get; private set; }

    public int Percent => Percentage.Of(_position, _length);

    /// <summary>Takes a whole file's signature at once.</summary>
    /// <returns>Null if there is no such file.</returns>
    public static Signature? Sign(Card card, string path, ProgressHandler progress) =>
        card.Exists(path) ? Finish(new FilePass(card, path), progress) : null;

    /// <summary>Runs any job to its end.</summary>
    public static Signature Finish(IFileJob job, ProgressHandler progress)
    {
        while (!job.Step())
        {
            progress(job.Percent);
        }

        return job.Result!;
    }

    public bool Step()
    {
        int count = _length - _position < SliceBytes ? _length - _position : SliceBytes;
        _crc = _card.Copy(_from, _position, _to, _position, count, _crc);
        _position += count;
        if (_position < _length)
        {
            return false;
        }

        if (_to != null)
        {
            _card.Close(_to);
        }

        Result = new Signature(_length, _crc);
        return true;
    }
}
