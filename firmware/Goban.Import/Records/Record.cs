using Goban.Rules;
using Goban.Text;

namespace Goban.Import;

/// <summary>A reader of one server's format.</summary>
internal abstract class Record
{
    protected const int StandardSize = 19;

    /// <summary>The file's lines.</summary>
    public LineReader Lines = null!;

    /// <summary>The same lines again, for formats that keep their comments after the moves.</summary>
    public LineReader Comments = null!;

    /// <summary>And again, for a format that keeps its variations apart.</summary>
    public LineReader Variations = null!;

    /// <summary>The first line that should be a move and could not be read, or 0.</summary>
    public int FaultyLine { get; private set; }

    public abstract string Server { get; }

    /// <summary>Whether it needs <see cref="Variations"/>.</summary>
    public virtual bool HasVariations => false;

    /// <summary>The encoding to favour when the text leaves doubt.</summary>
    public virtual Charset UsualCharset => Charset.Unknown;

    /// <returns>Null, or why the file is refused.</returns>
    public string? Write(SgfBuilder sgf)
    {
        string? line;
        do
        {
            line = Lines.ReadStart();
        }
        while (line != null && TakeHeaderLine(line));

        string? refusal = WriteInfo(sgf);
        if (refusal == null)
        {
            WriteGame(sgf, line);
        }

        return refusal;
    }

    /// <returns>False for the line that ends the header.</returns>
    public abstract bool TakeHeaderLine(string line);

    /// <summary>Gives the board's size and the game information, once the header is taken.</summary>
    /// <returns>Null, or why the file is refused.</returns>
    public abstract string? WriteInfo(InfoSink sgf);

    /// <summary>Writes all that follows the game information.</summary>
    /// <param name="line">The one that ended the header, or null.</param>
    protected abstract void WriteGame(SgfBuilder sgf, string? line);

    protected static bool IsSize(int size) => size is >= 1 and <= Point.MaxSide;

    protected void NoteFault() => FaultyLine = FaultyLine == 0 ? Lines.Number : FaultyLine;
}
