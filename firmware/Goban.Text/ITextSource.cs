namespace Goban.Text;

/// <summary>Decoded text of any length, read a character at a time without being held in memory.</summary>
internal interface ITextSource
{
    /// <summary>The position after the last character.</summary>
    int End { get; }

    /// <summary>Where the next character starts. Positions grow from 0; set only 0 or one that this returned.</summary>
    int Position { get; set; }

    /// <summary>Returns the next Unicode code point, with '\n' for a line break, or -1 at the end.</summary>
    int Read();

    /// <summary>Reads at once some of the printable ASCII that follows, or none of it, and never two spaces in a row.</summary>
    /// <returns>The index after what was written, which is at most <paramref name="end"/>.</returns>
    int ReadPlain(char[] characters, int at, int end);
}
