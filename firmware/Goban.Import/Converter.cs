using Goban.Platform;
using Goban.Text;

namespace Goban.Import;

/// <summary>Makes plain SGF of a file that cannot be read in place.</summary>
internal abstract class Converter
{
    /// <summary>What to tell the player after <see cref="Convert"/>.</summary>
    public abstract string Notice { get; }

    /// <summary>Whether Save must write an .sgf beside the original, and leave that alone.</summary>
    public virtual bool SavesBeside => false;

    /// <summary>Says whether a file's name is that of a server's own format.</summary>
    public static bool IsForeign(string path) => RecordFormats.ReaderFor(CardPath.Extension(path)) != null;

    /// <summary>Returns the converter for a file, or null if it needs none. It uses the card's block.</summary>
    public static Converter? For(Card card, string path)
    {
        byte[] block = card.Block;
        int count = card.Read(path, 0, block, 0, block.Length);
        Converter? converter = ForHead(path, block, count);
        return converter == null && count == block.Length && Iso2022Converter.DetectLater(card, path) ? new Iso2022Converter() : converter;
    }

    /// <summary>Writes the SGF to <paramref name="to"/>, closed and verified.</summary>
    /// <returns>Null, or why the file is refused.</returns>
    /// <exception cref="CardException">The card failed, or did not keep what was written.</exception>
    public string? Convert(Card card, Charsets charsets, string from, string to, ProgressHandler progress)
    {
        // UTF-8 is what other programs read best. Without the tables for it, the text keeps a legacy encoding.
        var job = new Job(card, charsets, from, progress);
        var output = new Output(card, to);
        string? refusal = Write(job, output, true);
        if (refusal == null && output.LostText)
        {
            output.Restart();
            refusal = Write(job, output, false);
        }

        if (refusal == null)
        {
            output.Finish(progress);
        }
        else
        {
            card.Delete(to);
        }

        return refusal;
    }

    /// <param name="asUtf8">Whether to try UTF-8, and set <see cref="Output.LostText"/> if a character is not known.</param>
    /// <returns>Null, or why the file is refused.</returns>
    protected abstract string? Write(Job job, Output output, bool asUtf8);

    private static Converter? ForHead(string path, byte[] head, int count)
    {
        ByteOrder order = Utf16.Detect(head, count);
        if (IsForeign(path) && !StartsAsSgf(head, count))
        {
            return new RecordConverter(CardPath.Extension(path), order);
        }

        return order != ByteOrder.None ? new Utf16Converter(order)
            : Iso2022Converter.Detect(head, count) ? new Iso2022Converter()
            : null;
    }

    // Downloads often carry a server's extension on what is SGF already.
    internal static bool StartsAsSgf(byte[] head, int count)
    {
        int before = 0;
        for (int at = 0; at < count; at++)
        {
            if (head[at] is > 0x20 and < 0x80)
            {
                if (before != 0)
                {
                    return before == '(' && head[at] == ';';
                }

                before = head[at];
            }
        }

        return false;
    }
}
