using Goban.Text;

namespace Goban.Import;

/// <summary>
/// A file's lines, however they end. A line is a string with one character for each byte, so that it can be taken apart
/// without knowing the encoding: no separator that the formats use is ever part of a longer character.
/// </summary>
internal sealed class LineReader(Input input, Charset charset)
{
    private const int MaxLength = 256;

    private readonly char[] _line = new char[MaxLength + Charsets.MaxLength];

    /// <summary>Whether the last line was too long to return whole, so that the next call returns more of it.</summary>
    public bool IsCut { get; private set; }

    /// <summary>The number of the last line, from 1.</summary>
    public int Number { get; private set; }

    /// <summary>Where the next line starts, as <see cref="Input.Mark"/>. Setting it does not change <see cref="Number"/>.</summary>
    public int Mark
    {
        get => input.Mark;
        set => input.Mark = value;
    }

    /// <returns>The next line, or null at the end.</returns>
    public string? Read()
    {
        if (input.Peek() < 0)
        {
            return null;
        }

        Number += IsCut ? 0 : 1;
        int length = 0;
        int owed = 0;
        while (input.Peek() is not ('\r' or '\n' or -1))
        {
            IsCut = length >= MaxLength && owed == 0;
            if (IsCut)
            {
                return new string(_line, 0, length);
            }

            int value = input.Read();
            _line[length++] = value < ' ' ? ' ' : (char)value;
            owed = owed > 0 ? owed - 1 : BytesAfter(value);
        }

        IsCut = false;
        if (input.Read() == '\r' && input.Peek() == '\n')
        {
            input.Read();
        }

        return new string(_line, 0, length);
    }

    /// <summary>Reads a line of which only the start can matter, and passes over the rest.</summary>
    public string? ReadStart()
    {
        string? line = Read();
        while (IsCut)
        {
            Read();
        }

        return line;
    }

    private int BytesAfter(int first) =>
        first < 0x80 ? 0
        : charset == Charset.Utf8 ? (first >= 0xF0 ? 3 : first >= 0xE0 ? 2 : first >= 0xC0 ? 1 : 0)
        : !Charsets.IsMultiByte(charset) || (charset == Charset.ShiftJis && first is >= 0xA1 and <= 0xDF) ? 0
        : 1;
}
