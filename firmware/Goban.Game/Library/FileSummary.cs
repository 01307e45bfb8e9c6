using Goban.Platform;
using Goban.Text;

namespace Goban.Game;

/// <summary>What a <see cref="SummaryReader"/> has learnt of a file without opening it. A text that the file lacks is empty.</summary>
internal sealed class FileSummary(string path)
{
    public readonly string Path = path;

    /// <summary>Why nothing else is known, in a few words; or null.</summary>
    public string? Fault;

    // These are of the first game, or of the one that a search has found.
    public string Black = "";
    public string White = "";
    public string Date = "";
    public string Result = "";
    public string Event = "";
    public string Name = "";
    public int Width;
    public int Height;
    public bool IsProblem;

    /// <summary>Whether a <see cref="PositionReader"/> can read the game.</summary>
    public bool HasPosition;

    /// <summary>The number of the game that a search has found, from 1; or 0. The counting then ends.</summary>
    public int Found;
    public int Games;

    /// <summary>0 unless the file starts with a problem. They are its games, or the variations of a root without stones.</summary>
    public int Problems;

    /// <summary>Whether the counts are those of the whole file.</summary>
    public bool IsWhole;

    /// <summary>Whether a higher limit would show no more.</summary>
    public bool IsFinal = true;

    /// <summary>Reads a file in one call. That is quick for any but a large one, of which a start of <paramref name="limit"/> bytes shows what kind it is.</summary>
    public static FileSummary Of(Card card, Charsets charsets, string path, int limit = SummaryReader.MostBytes)
    {
        var reader = new SummaryReader(card, charsets, path, limit);
        while (!reader.Step())
        {
        }

        return reader.Summary;
    }
}
