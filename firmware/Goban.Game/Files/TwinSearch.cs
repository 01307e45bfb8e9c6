using Goban.Platform;

namespace Goban.Game;

/// <summary>Looks in the recovered folder for a file that already holds what is about to be kept.</summary>
internal sealed class TwinSearch(Card card, SaveState state, ProgressHandler progress)
{
    /// <summary>Each file that is compared has to be opened, so in a large folder only the last ones are.</summary>
    private const int MostCompared = 128;

    /// <returns>A whole file, other than <paramref name="except"/>, that holds the same; or null.</returns>
    public string? Find(Signature contents, string except)
    {
        for (int first = 0, files = 1; first < files; first = first + FolderBatch.Size < files - MostCompared ? files - MostCompared : first + FolderBatch.Size)
        {
            var batch = new FolderBatch(card, CardPath.Recovered, first);
            files = batch.Files;
            progress(Percentage.Of(first, files + 1));
            for (int index = 0; index < batch.Count; index++)
            {
                string path = batch.PathAt(index);
                if (MayBeTwin(path, except) && HasContents(path, contents))
                {
                    return path;
                }
            }
        }

        return null;
    }

    private bool MayBeTwin(string path, string except) => CardPath.Extension(path) == ".sgf" && path[CardPath.Recovered.Length + 1] != '.'
        && !CardPath.Same(path, except) && !CardPath.Same(path, state.Unfinished) && (state.Pending == null || !CardPath.Same(path, state.Pending.Target));

    private bool HasContents(string path, Signature contents)
    {
        // A file may be open only once, and the tree may have this one open under another spelling.
        path = CardPath.Same(path, state.Path) ? state.Path : path;
        try
        {
            bool isSame = card.Length(path) == contents.Length && contents.Matches(FilePass.Sign(card, path, progress));
            card.Close(path);
            return isSame;
        }
        catch (CardException) when (card.Answers())
        {
            // One file that cannot be read must not keep work from being kept.
            return false;
        }
    }
}
