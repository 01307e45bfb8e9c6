namespace Goban.Simulator.Adding;

/// <summary>Finds the games in the files, folders and archives that the user named. Nothing is copied yet.</summary>
/// <param name="complain">Takes the reason why something is left out.</param>
internal sealed class GameSources(Action<string> complain) : IDisposable
{
    private readonly List<GameArchive> _archives = [];

    public List<IncomingGame> Games { get; } = [];

    /// <summary>The files that were passed over for not being games.</summary>
    public int Others { get; private set; }

    public void Add(string path)
    {
        if (Directory.Exists(path))
        {
            var folder = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));

            // A folder named like the card's own is merged with that, so that a card can be added to itself or to another.
            AddFolder(folder, folder.Name.Equals("sgf", StringComparison.OrdinalIgnoreCase) ? [] : [folder.Name]);
        }
        else if (!AddFile(new FileInfo(path), []))
        {
            complain($"{path} is not a game: its name must end in .sgf, .gib, .ngf, .ugf, .ugi or .zip");
        }
    }

    public void Dispose() => _archives.ForEach(archive => archive.Dispose());

    private static bool IsWanted(FileSystemInfo entry) => !(entry is FileInfo ? DeviceNames.IsClutter(entry.Name) : DeviceNames.IsHidden(entry.Name));

    // Unpacking an archive from Windows on Linux leaves such names, and .NET cannot open them.
    private static string Cause(FileSystemInfo entry, Exception fault) => !entry.Exists && entry.Name.Contains('\uFFFD')
        ? "its name is not UTF-8. Add the zip archive that it came from, or rename it"
        : fault.Message;

    private void AddFolder(DirectoryInfo folder, string[] folders)
    {
        try
        {
            foreach (var entry in folder.GetFileSystemInfos().Where(IsWanted).OrderBy(entry => entry.Name, StringComparer.Ordinal))
            {
                // A link to a folder could lead in a circle.
                if (entry is DirectoryInfo { LinkTarget: null } inner)
                {
                    AddFolder(inner, [.. folders, inner.Name]);
                }
                else if (entry is not FileInfo file || !AddFile(file, folders))
                {
                    Others++;
                }
            }
        }
        catch (Exception fault) when (UserError.IsFileFault(fault))
        {
            complain($"cannot read {folder.FullName}: {Cause(folder, fault)}");
        }
    }

    /// <returns>False if it is neither a game nor an archive.</returns>
    private bool AddFile(FileInfo file, string[] folders)
    {
        bool isArchive = file.Extension.Equals(".zip", StringComparison.OrdinalIgnoreCase);
        try
        {
            if (isArchive)
            {
                var archive = new GameArchive(file.FullName);
                _archives.Add(archive);
                Games.AddRange(archive.List(folders, complain));
                Others += archive.Others;
            }
            else if (DeviceNames.IsGame(file.Name))
            {
                long length = ((FileInfo?)file.ResolveLinkTarget(returnFinalTarget: true) ?? file).Length;
                Games.Add(new IncomingGame(file.FullName, folders, file.Name, length, () => File.ReadAllBytes(file.FullName)));
            }
        }
        catch (Exception fault) when (fault is InvalidDataException || UserError.IsFileFault(fault))
        {
            complain($"{file.FullName} is left out: {Cause(file, fault)}");
        }

        return isArchive || DeviceNames.IsGame(file.Name);
    }
}
