using Goban.Text;

namespace Goban.Import;

/// <summary>Converts a game record in a server's own format, which is lines of text in an encoding that it does not name.</summary>
internal sealed class RecordConverter(string extension, ByteOrder order) : Converter
{
    private const int SampleSize = 1024;

    private string _notice = "";

    public override string Notice => _notice;

    public override bool SavesBeside => true;

    protected override string? Write(Job job, Output output, bool asUtf8)
    {
        Record record = RecordFormats.ReaderFor(extension)!;
        Charset charset = GuessCharset(job, record, out bool certain);

        // A guess that may be wrong keeps its bytes, so that the player can still choose another.
        var sgf = new SgfBuilder(output, job.Charsets, charset, asUtf8 && certain);
        record.Lines = new LineReader(new Input(job, order, true), charset);
        record.Comments = new LineReader(new Input(job, order, false), charset);
        record.Variations = record.HasVariations ? new LineReader(new Input(job, order, false), charset) : record.Comments;
        string? refusal = record.Write(sgf);
        _notice = "Read as a " + record.Server + " record; Save writes an .sgf beside it"
            + (record.FaultyLine == 0 ? "" : ". Line " + record.FaultyLine.ToString() + " is damaged and was left out")
            + (certain ? "" : ". The text is guessed to be " + Charsets.Label(charset));
        return refusal;
    }

    private Charset GuessCharset(Job job, Record record, out bool certain)
    {
        certain = true;
        if (order != ByteOrder.None)
        {
            return Charset.Utf8;
        }

        // The sample is the lines that are not all ASCII, wherever in the file they lie.
        byte[] sample = new byte[SampleSize];
        var input = new Input(job, order, false);
        int kept = 0;
        int count = 0;
        bool isWanted = false;
        for (int value = input.Read(); value >= 0 && count < SampleSize; value = input.Read())
        {
            sample[count++] = (byte)value;
            isWanted |= value >= 0x80;
            if (value is '\r' or '\n' || (count == SampleSize && !isWanted && kept == 0))
            {
                count = kept = isWanted ? count : kept;
                isWanted = false;
            }
        }

        Charset charset = Charsets.Guess(sample, count, record.UsualCharset, out certain);
        return Charsets.FindNonAscii(sample, 0, count) == count ? Charset.Utf8 : charset;
    }
}
