using Goban.Game;
using Goban.Platform;
using Goban.Text;

namespace Goban.Ui;

/// <summary>Reads the summaries of a list's files, one at a time, and puts them into words. It keeps the last, and with spare memory many.</summary>
/// <param name="wanted">What the files were searched for, in lower case, or null.</param>
internal sealed class FileDetails(Card card, Charsets charsets, string? wanted, bool hasSpareMemory, bool hidesEndings)
{
    /// <summary>A first look goes no further, so that a large file does not keep the others waiting.</summary>
    private const int FirstLook = 32 * 1024;
    private const int MostKept = 64;

    public readonly Card Card = card;

    /// <summary>While moves are being guessed, no game shows its result or its position.</summary>
    public readonly bool HidesEndings = hidesEndings;

    private FileSummary?[] _kept = new FileSummary[hasSpareMemory ? MostKept : 1];
    private SummaryReader? _reader;

    /// <summary>Returns the players, or what the file holds if that is not one game.</summary>
    public static string Heading(FileSummary file)
    {
        if (file.Fault != null)
        {
            return file.Fault;
        }

        if (IsCollection(file))
        {
            int count = file.Problems > 0 ? file.Problems : file.Games;
            return count.ToString() + (file.IsWhole ? " " : "+ ") + (file.Problems > 0 ? "problem" : "game") + (count == 1 && file.IsWhole ? "" : "s");
        }

        string players = file.Black == "" && file.White == "" ? Occasion(file) : (file.Black == "" ? "?" : file.Black) + " - " + (file.White == "" ? "?" : file.White);
        return Join(file.Found > 1 ? "Game " + file.Found.ToString() : "", ": ", players);
    }

    /// <summary>Returns a game's date, result and size of board.</summary>
    public static string Facts(FileSummary file) => file.Fault != null || IsCollection(file) ? ""
        : Join(Join(file.Date, ", ", file.Result), ", ", file.Width.ToString() + "x" + file.Height.ToString());

    /// <summary>Returns the event, or else the game's name.</summary>
    public static string Occasion(FileSummary file) => file.Event != "" ? file.Event : file.Name;

    public static string Join(string one, string separator, string other) => one == "" || other == "" ? one + other : one + separator + other;

    /// <summary>Does a slice of reading a file's summary, unless it is at hand.</summary>
    /// <param name="place">The file's place in its list.</param>
    /// <param name="counts">Whether a first look is not enough.</param>
    /// <returns>Null if it was not.</returns>
    public FileSummary? Get(int place, string path, bool counts)
    {
        FileSummary? kept = _kept[place % _kept.Length];
        if (kept != null && kept.Path == path && (kept.IsFinal || !counts))
        {
            return kept;
        }

        int limit = counts ? SummaryReader.MostBytes : FirstLook;
        if (_reader == null || _reader.Summary.Path != path || _reader.Limit != limit)
        {
            _reader = null;
            _reader = new SummaryReader(Card, charsets, path, limit, wanted);
        }

        if (_reader.Step())
        {
            _reader.Summary.Result = HidesEndings ? "" : _reader.Summary.Result;
            _kept[place % _kept.Length] = _reader.Summary;
            _reader = null;
        }

        return null;
    }

    /// <summary>Reads a summary to its end, for a host. That may ask for every row on every frame, so all are then kept.</summary>
    public FileSummary GetNow(int place, int count, string path)
    {
        _kept = hasSpareMemory && _kept.Length < count ? new FileSummary[count] : _kept;
        FileSummary? summary;
        while ((summary = Get(place, path, true)) == null)
        {
        }

        return summary;
    }

    private static bool IsCollection(FileSummary file) => file.Found == 0 && (file.Games > 1 || file.Problems > 0);
}
