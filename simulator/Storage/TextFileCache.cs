using Goban.Simulator.Cards;

namespace Goban.Simulator.Storage;

/// <summary>
/// The fonts and conversion tables for a card that has none. Each is made when it is first asked for, and kept for all of
/// this user's cards. The engine's tables need no making.
/// </summary>
internal sealed class TextFileCache(CardLayout card)
{
    private TextFileMaker? _maker;

    /// <returns>The file that stands in for a path of the card, or null if it is not one of these or cannot be made.</returns>
    public string? Find(string path)
    {
        if (path == Engine.TableFile.Path)
        {
            return EngineTables.Installed;
        }

        if (!path.StartsWith(TextFileMaker.Folder, StringComparison.Ordinal))
        {
            return null;
        }

        _maker ??= new TextFileMaker(Unifont.Find());
        if (!_maker.Paths.Contains(path))
        {
            return null;
        }

        // A user without a home, as in a container, keeps them with the card.
        return Kept(path, UserFolders.Cache) ?? Kept(path, card.Locate($"{CardLayout.PrivateFolder}/cache"));
    }

    private string? Kept(string path, string cache)
    {
        string file = Path.Join(cache, $"text-{TextFileMaker.Version}", Path.GetFileName(path));
        try
        {
            if (!File.Exists(file))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(file)!);
                DraftFile.WriteWhole(file, _maker!.Make(path));
            }

            return file;
        }
        catch (Exception fault) when (UserError.IsFileFault(fault) || fault is InvalidDataException)
        {
            return null;
        }
    }
}
