using Goban.Platform;

namespace Goban.Game;

/// <summary>The paths of a few of a folder's files. A visitor of a folder may not use the card, and a folder may not fit in memory.</summary>
internal sealed class FolderBatch
{
    public const int Size = 16;

    private readonly string?[] _names = StringArray.OfNulls(Size);
    private readonly string _folder;

    /// <param name="first">How many files to pass over, in the card's own order.</param>
    public FolderBatch(Card card, string folder, int first)
    {
        _folder = folder;
        card.List(folder, (name, isFolder) =>
        {
            if (!isFolder && !AsciiNames.IsGarbled(card, name) && Files++ >= first && Count < Size)
            {
                _names[Count++] = name;
            }
        });
    }

    public int Count { get; private set; }

    /// <summary>How many files the whole folder has.</summary>
    public int Files { get; private set; }

    public string PathAt(int index) => CardPath.Join(_folder, _names[index]!);
}
