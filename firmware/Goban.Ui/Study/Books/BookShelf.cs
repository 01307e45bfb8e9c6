using System.Collections;
using Goban.Platform;
using Goban.Text;

namespace Goban.Ui;

/// <summary>Goes over the card in slices, and finds its books: first in the folder for problems, then among the games, then elsewhere.</summary>
internal sealed class BookShelf(Card card, Charsets charsets, bool hasSpareMemory)
{
    public const string Problems = CardPath.Games + "/problems";

    private const string Starter = CardPath.Games + "/problems.sgf";

    /// <summary>Each file has to be opened, so only so many of a folder's are.</summary>
    private const int MostExamined = 200;

    /// <summary>Bounds the memory, on a card that is full of other things.</summary>
    private const int MostWaiting = 100;

    /// <summary>The folders still to be searched, of which the last is next.</summary>
    private readonly ArrayList _folders = ["/", CardPath.Games, Problems];
    private FileWalk? _files;
    private BookSurvey? _survey;
    private string? _unsurveyed;
    private int _filesLeft;
    private int _singles;
    private bool _owesStarter;

    /// <summary>Grows with each folder that is searched.</summary>
    public int FoldersBegun { get; private set; }

    public bool IsDone => _folders.Count == 0 && _files == null && _survey == null;

    /// <returns>A book that has just been found, or null.</returns>
    public BookSurvey? Step()
    {
        BookSurvey? survey = _survey;
        try
        {
            if (survey == null)
            {
                _survey = _files == null ? BeginFolder() : BeginFile(_files);
            }
            else if (survey.Step())
            {
                // A large folder of single problems is not searched for collections.
                _files = survey.IsBook && survey.IsFolder ? null : _files;
                _singles += survey.IsSingle ? 1 : 0;
                _survey = null;
                return survey.IsBook ? survey : null;
            }
        }
        catch (CardException) when (card.Answers())
        {
            // One file or folder that cannot be read must not hide the other books.
            _files = survey == null ? null : _files;
            _survey = null;
        }

        return null;
    }

    private BookSurvey? BeginFolder()
    {
        int first = _folders.Count - 1;
        var folder = (string)_folders[first]!;
        var order = new NameOrder();
        int files = 0;
        _folders.RemoveAt(first);
        card.List(folder, (name, isFolder) =>
        {
            files += isFolder ? 0 : 1;
            string? path = isFolder && name[0] != '.' && _folders.Count < MostWaiting && !AsciiNames.IsGarbled(card, name) ? CardPath.Join(folder, name) : null;
            if (path != null && !CardPath.Same(path, Problems) && !CardPath.Same(path, CardPath.Games) && !CardPath.Same(path, CardPath.Recovered))
            {
                int at = first;
                while (at < _folders.Count && order.Compare(path.ToCharArray(), ((string)_folders[at]!).ToCharArray()) < 0)
                {
                    at++;
                }

                _folders.Insert(at, path);
            }
        });
        FoldersBegun++;
        _files = new FileWalk(card, folder);
        _filesLeft = MostExamined;
        _owesStarter = folder == CardPath.Games && card.Exists(Starter);
        _singles = 0;
        _unsurveyed = files <= BookSurvey.AllExamined || folder == Problems || folder == CardPath.Games ? folder : null;
        return _unsurveyed == null ? Survey(folder, true) : null;
    }

    private BookSurvey? BeginFile(FileWalk files)
    {
        string? path = _filesLeft-- > 0 ? files.Next() : null;
        path ??= _owesStarter ? Starter : null;
        _owesStarter &= path != null && !CardPath.Same(path, Starter);
        _files = path == null ? null : files;
        return path != null ? Survey(path, false) : _unsurveyed != null && _singles > 1 ? Survey(_unsurveyed, true) : null;
    }

    private BookSurvey Survey(string path, bool isFolder) => new(card, charsets, new BookRecord(card, path), isFolder, hasSpareMemory);
}
