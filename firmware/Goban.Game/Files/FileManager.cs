using Goban.Platform;

namespace Goban.Game;

/// <summary>Rename and Delete as the player means them, on the open file too. It reports card faults itself.</summary>
internal sealed class FileManager(Session session, Card card, SaveState state, FileChanger changer)
{
    /// <summary>Says whether the game on the board lies in a file.</summary>
    public bool IsOpen(string path) => state.IsGameIn(path);

    /// <returns>Why the file keeps its name, or null once the player has been told of the new one.</returns>
    public string? Rename(string from, string to)
    {
        try
        {
            session.StopWriting();
            changer.Finish();
            string via = CardPath.Same(from, to) ? FreeNameBeside(to) : to;
            string? refusal = !card.Exists(from) ? CardPath.Name(from) + " is no longer on the card"
                : CardPath.Same(to, CardPath.DefaultGame) ? "Autosaves go to " + CardPath.Name(CardPath.DefaultGame) + ". Choose another name"
                : !StateRecord.Fits(via) ? "That name is too long"
                : card.Exists(via) || CardPath.Same(via, state.Path) ? "There is already a file called " + CardPath.Name(to)
                : null;
            if (refusal == null)
            {
                changer.Rename(from, via, to);
                Tell(CardPath.Folder(from) == CardPath.Folder(to) ? "Renamed to " + CardPath.Name(to) : "Moved to " + to);
            }

            return refusal;
        }
        catch (CardException fault)
        {
            session.Recover(null);
            if (!changer.IsDecided)
            {
                return "Not renamed. " + fault.Message;
            }

            Tell(fault.Message + ". The rename will be finished when the card allows");
            return null;
        }
    }

    /// <summary>Deletes a file. If it is the open one, an empty board takes its place, and unsaved edits are kept as on New.</summary>
    /// <returns>What to tell the player.</returns>
    public string Delete(string path)
    {
        try
        {
            Remove(path);
        }
        catch (CardException fault)
        {
            session.Recover(null);
            if (!changer.IsDecided)
            {
                return (IsOpen(path) && session.Unsaved ? "Not deleted: its unsaved edits could not be kept. " : "Not deleted. ") + fault.Message;
            }
        }

        return "Deleted " + CardPath.Name(path);
    }

    /// <summary>Deletes the games in the recovered folder. Its subfolders and other files stay.</summary>
    /// <returns>What to tell the player.</returns>
    public string EmptyRecovered(PathTest isGame)
    {
        int deleted = 0;
        try
        {
            // The open file goes last, because its unsaved edits come to this folder and must stay there.
            Prepare(CardPath.Recovered);
            string? open = null;
            for (int passed = 0, count = 1; count > 0;)
            {
                var batch = new FolderBatch(card, CardPath.Recovered, passed);
                count = batch.Count;
                for (int index = 0; index < count; index++)
                {
                    string path = batch.PathAt(index);
                    open = IsOpen(path) ? path : open;
                    if (path == open || !isGame(path))
                    {
                        passed++;
                        continue;
                    }

                    changer.Delete(path);
                    session.Game.Progress(Percentage.Of(++deleted, deleted + batch.Files - index));
                }
            }

            if (open != null)
            {
                Remove(open);
                deleted++;
            }

            return "Deleted " + deleted.ToString() + (deleted == 1 ? " file" : " files");
        }
        catch (CardException fault)
        {
            session.Recover(null);
            return "Not all were deleted. " + fault.Message;
        }
    }

    private void Remove(string path)
    {
        Prepare(path);
        if (IsOpen(path))
        {
            session.Close();
        }

        changer.Delete(path);
    }

    // Work that is stuck for want of room must not keep the player from making room, unless it needs this very file.
    private void Prepare(string path)
    {
        try
        {
            session.StopWriting();
            changer.Finish();
        }
        catch (CardException) when (card.Answers() && !IsOpen(path) && (state.Pending == null || !CardPath.Same(path, state.Pending.Target)))
        {
            session.Recover(null);
        }
    }

    private string FreeNameBeside(string path)
    {
        do
        {
            path = CardPath.WithoutExtension(path) + "~" + CardPath.Extension(path);
        }
        while (StateRecord.Fits(path) && card.Exists(path));

        return path;
    }

    private void Tell(string notice) => session.Game.Listener.Tell(notice);
}

internal delegate bool PathTest(string path);
