using Goban.Game;
using Goban.Platform;
using Goban.Text;

namespace Goban.Ui;

/// <summary>
/// Learns in slices whether a file or a folder is a book, how many problems it has and how many of those are solved.
/// The answers go into its <see cref="BookRecord"/>, and serve from there until the book changes.
/// </summary>
internal sealed class BookSurvey(Card card, Charsets charsets, BookRecord record, bool isFolder, bool hasSpareMemory)
{
    /// <summary>So much of a file shows whether it holds problems.</summary>
    private const int Glance = 16 * 1024;

    /// <summary>A folder of more files than this is judged by a sample.</summary>
    public const int AllExamined = 32;
    private const int Sampled = 8;
    private const int MostOthersAhead = 4;

    public readonly BookRecord Record = record;
    public readonly bool IsFolder = isFolder;

    private Stage _stage;
    private SummaryReader? _reader;
    private FileWalk? _files;
    private string? _sample;
    private SolvedCount? _count;
    private bool _readsWhole;
    private int _fileCount;
    private int _stamp;
    private int _singles;
    private int _collections;
    private int _others;

    private enum Stage
    {
        Stamping,
        ReadingFile,
        SamplingFolder,
        Counting,
        Done,
    }

    /// <summary>Is final once <see cref="Step"/> has returned true.</summary>
    public bool IsBook { get; private set; }

    /// <summary>Whether it is a file with just one problem.</summary>
    public bool IsSingle { get; private set; }

    /// <returns>True once all is known.</returns>
    public bool Step()
    {
        _stage = _stage switch
        {
            Stage.Stamping => Stamp(),
            Stage.ReadingFile => ReadFile(),
            Stage.SamplingFolder => Sample(),
            Stage.Counting => Count(),
            _ => Stage.Done,
        };
        return _stage == Stage.Done;
    }

    private Stage Stamp()
    {
        if (IsFolder)
        {
            card.List(Record.Path, (name, isSubfolder) =>
            {
                _fileCount += isSubfolder ? 0 : 1;
                _stamp += isSubfolder ? 0 : 0x1001 + name.Length;
            });
        }
        else
        {
            _stamp = card.Length(Record.Path);
        }

        IsBook = Record.Total > 1 && Record.Stamp == _stamp;
        return IsBook ? Stage.Done : !IsFolder ? Stage.ReadingFile : _fileCount > 1 ? Stage.SamplingFolder : Stage.Done;
    }

    private Stage ReadFile()
    {
        FileSummary? summary = Summarize(Record.Path);
        if (summary == null)
        {
            return Stage.ReadingFile;
        }

        if (summary.Problems > 0 && !summary.IsWhole && !_readsWhole)
        {
            _readsWhole = true;
            return Stage.ReadingFile;
        }

        IsSingle = summary.Problems == 1;
        _count = summary.Problems < 2 ? null : SolvedCount.InFile(card, Record.Path, summary, hasSpareMemory);
        return _count == null ? Stage.Done : Stage.Counting;
    }

    private Stage Sample()
    {
        if (_reader == null)
        {
            bool goesOn = (_fileCount <= AllExamined || _singles + _others < Sampled) && _others < _singles + MostOthersAhead && _collections < AllExamined;
            _sample = goesOn ? (_files ??= new FileWalk(card, Record.Path)).Next() : null;
        }

        if (_sample != null)
        {
            FileSummary? summary = Summarize(_sample);
            _singles += summary != null && summary.Problems == 1 ? 1 : 0;
            _collections += summary != null && summary.Problems > 1 ? 1 : 0;
            _others += summary != null && summary.Problems == 0 ? 1 : 0;
            return Stage.SamplingFolder;
        }

        _files = null;
        _count = _singles < 2 || _singles <= _others ? null : SolvedCount.InFolder(card, Record.Path, hasSpareMemory);
        return _count == null ? Stage.Done : Stage.Counting;
    }

    private Stage Count()
    {
        if (!_count!.Step())
        {
            return Stage.Counting;
        }

        IsBook = true;
        Record.Stamp = _stamp;
        Record.Total = _count.Total - _collections - _others;
        Record.Solved = _count.Solved;
        try
        {
            Record.Store();
        }
        catch (CardException)
        {
            // A full or locked card only means counting again next time.
        }

        return Stage.Done;
    }

    /// <returns>Null until the file is read.</returns>
    private FileSummary? Summarize(string path)
    {
        SummaryReader reader = _reader ??= new SummaryReader(card, charsets, path, _readsWhole ? SummaryReader.MostBytes : Glance);
        _reader = reader.Step() ? null : reader;
        return _reader == null ? reader.Summary : null;
    }
}
