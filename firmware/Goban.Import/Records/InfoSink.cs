using Goban.Text;

namespace Goban.Import;

/// <summary>Takes the game information of a record, as text that a <see cref="LineReader"/> gives.</summary>
internal abstract class InfoSink(Charsets charsets, Charset charset)
{
    /// <summary>The encoding of that text.</summary>
    public Charset Charset = charset;

    protected readonly Charsets Charsets = charsets;

    public abstract void Start(int size);

    /// <summary>Takes a property of the root, whose value may be empty.</summary>
    public abstract void Info(string name, string value);

    /// <summary>Returns the characters that a text stands for. Those that the card has no table for are replacements.</summary>
    public string Decode(string text)
    {
        byte[] bytes = BytesOf(text);
        char[] characters = new char[bytes.Length];
        int count = 0;
        for (int at = 0, decoded; at < bytes.Length; at += decoded >> 24)
        {
            decoded = bytes[at] < 0x80 ? (1 << 24) | bytes[at] : Charsets.Decode(Charset, bytes, at, bytes.Length);
            int codePoint = decoded & Charsets.CodePointMask;
            characters[count++] = codePoint > char.MaxValue ? ' ' : (char)codePoint;
        }

        return new string(characters, 0, count);
    }

    protected static byte[] BytesOf(string text)
    {
        char[] characters = text.ToCharArray();
        byte[] bytes = new byte[characters.Length];
        for (int at = 0; at < bytes.Length; at++)
        {
            bytes[at] = (byte)characters[at];
        }

        return bytes;
    }
}
