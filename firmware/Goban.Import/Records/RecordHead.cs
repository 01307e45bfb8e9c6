using Goban.Platform;
using Goban.Text;

namespace Goban.Import;

/// <summary>Reads the game information of a record in a server's format, a slice at a time and without converting it.</summary>
internal sealed class RecordHead
{
    private const int SampleSize = 1536;
    private const int BytesPerSlice = 40;

    /// <summary>No header has more, so a file that is something else is soon given up.</summary>
    private const int MostLines = 200;

    private readonly Record _record;
    private readonly Job _job;
    private readonly ByteOrder _order;
    private CharsetGuess? _guess;
    private LineReader? _lines;
    private int _linesLeft = MostLines;

    private RecordHead(Job job, byte[] sample, int count)
    {
        _job = job;
        _record = RecordFormats.ReaderFor(CardPath.Extension(job.Path))!;
        _order = Utf16.Detect(sample, count);
        _guess = _order != ByteOrder.None ? null : new CharsetGuess(sample, count, _record.UsualCharset);
    }

    /// <summary>Once it is read, whether the file is what its name says.</summary>
    public bool IsRecord { get; private set; }

    /// <returns>Null for a file that is SGF, or should be.</returns>
    public static RecordHead? For(Card card, Charsets charsets, string path)
    {
        if (!Converter.IsForeign(path))
        {
            return null;
        }

        byte[] sample = new byte[SampleSize];
        int count = card.Read(path, 0, sample, 0, SampleSize);
        return Converter.StartsAsSgf(sample, count < BytesPerSlice ? count : BytesPerSlice) ? null : new RecordHead(new Job(card, charsets, path, _ => { }), sample, count);
    }

    /// <returns>True once the sink has all that there is.</returns>
    public bool Step(InfoSink sink)
    {
        if (_guess != null && !_guess.Step())
        {
            return false;
        }

        if (_lines == null)
        {
            sink.Charset = _guess == null ? Charset.Utf8 : _guess.Choose(out _);
            _guess = null;
            _lines = new LineReader(new Input(_job, _order, false), sink.Charset);
            return false;
        }

        if (_linesLeft > 0)
        {
            ReadLines(_lines);
            return false;
        }

        IsRecord = _record.WriteInfo(sink) == null;
        return true;
    }

    private void ReadLines(LineReader lines)
    {
        for (int bytes = 0; bytes < BytesPerSlice && _linesLeft > 0; bytes += 10)
        {
            bool isRest = lines.IsCut;
            string? line = lines.Read();
            _linesLeft = line != null && (isRest || _record.TakeHeaderLine(line)) ? _linesLeft - 1 : 0;
            bytes += line == null ? 0 : line.Length;
        }
    }
}
