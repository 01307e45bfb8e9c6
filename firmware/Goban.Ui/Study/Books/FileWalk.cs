using Goban.Import;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>
/// Gives the files of a folder that may hold problems, in the card's own order. It looks only at the few names that it holds,
/// so that a folder of thousands costs little more than the card takes to list it.
/// </summary>
internal sealed class FileWalk(Card card, string folder)
{
    private const int WindowSize = 16;

    private readonly string?[] _window = StringArray.OfNulls(WindowSize);
    private int _passed;
    private int _held = WindowSize;
    private int _given = WindowSize;

    public static bool MayHoldProblems(string name) =>
        name[0] != '.' && (name.EndsWith(".sgf") ? name != "gbn_def.sgf" : FolderListing.IsGame(name) && !Converter.IsForeign(name));

    /// <returns>A path, or null after the last.</returns>
    public string? Next()
    {
        if (_given == WindowSize)
        {
            int seen = _held = _given = 0;
            card.List(folder, (name, isFolder) =>
            {
                if (_held < WindowSize && ++seen > _passed && !isFolder && MayHoldProblems(name) && !AsciiNames.IsGarbled(card, name))
                {
                    _window[_held++] = name;
                }
            });
            _passed = seen;
        }

        return _given < _held ? CardPath.Join(folder, _window[_given++]!) : null;
    }
}
