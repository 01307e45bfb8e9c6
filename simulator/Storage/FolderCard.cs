using Goban.Platform;
using Goban.Simulator.Adding;

namespace Goban.Simulator.Storage;

/// <summary>A folder that stands for the SD card. Only closing a file commits it, so a process that just ends is a power cut.</summary>
/// <param name="layout">Where each path of the card lies on this computer.</param>
/// <param name="standIn">Names a file to read in place of one that the card lacks, or gives null.</param>
/// <param name="waitsForDisk">Whether closing waits for the disk, so that a real power cut loses nothing either.</param>
internal sealed class FolderCard(CardLayout layout, Func<string, string?> standIn, bool waitsForDisk) : IStorage
{
    private readonly HashSet<string> _uncommitted = new(StringComparer.OrdinalIgnoreCase);

    public CardLayout Layout => layout;

    /// <summary>The last file opened on the card itself whose name a real board may be unable to open, until it is taken.</summary>
    public string? RiskyPath { get; set; }

    public long BytesRead { get; private set; }

    public long BytesWritten { get; private set; }

    /// <summary>Runs something that only observes the device, and so leaves its reading out of <see cref="BytesRead"/>.</summary>
    public T Uncounted<T>(Func<T> observe)
    {
        long before = BytesRead;
        var result = observe();
        BytesRead = before;
        return result;
    }

    public bool Exists(string path) => _uncommitted.Contains(path) || File.Exists(FileToRead(path));

    public IFile Open(string path, OpenMode mode)
    {
        RiskyPath = DeviceNames.IsAscii(path) || !layout.Locate(path).StartsWith(layout.Root, StringComparison.Ordinal) ? RiskyPath : path;
        if (mode == OpenMode.Read)
        {
            return new CountedFile(this, path, new DiskFile(FileToRead(path), FileAccess.Read));
        }

        var draft = new DraftFile(layout.Locate(path), startsEmpty: mode == OpenMode.Create, waitsForDisk);
        _uncommitted.Add(path);
        return new CountedFile(this, path, draft);
    }

    public void Delete(string path)
    {
        string file = layout.Locate(path);
        if (File.Exists(file))
        {
            DiskFile.RequireWritable(file);
            File.Delete(file);
        }
    }

    public void CreateFolder(string path) => Directory.CreateDirectory(layout.Locate(path));

    public void List(string folder, EntryVisitor visit)
    {
        var linked = layout.LinksIn(folder).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (string name in linked)
        {
            visit(name, true);
        }

        var directory = new DirectoryInfo(layout.Locate(folder));
        foreach (var entry in directory.Exists ? directory.EnumerateFileSystemInfos() : [])
        {
            if (!linked.Contains(entry.Name))
            {
                visit(entry.Name, entry is DirectoryInfo);
            }
        }
    }

    private string FileToRead(string path)
    {
        string file = layout.Locate(path);
        return File.Exists(file) ? file : standIn(path) ?? file;
    }

    private sealed class CountedFile(FolderCard card, string path, IFile file) : IFile
    {
        public int Length => file.Length;

        public int Read(int position, byte[] buffer, int offset, int count)
        {
            int read = file.Read(position, buffer, offset, count);
            card.BytesRead += read;
            return read;
        }

        public void Write(int position, byte[] buffer, int offset, int count)
        {
            file.Write(position, buffer, offset, count);
            card.BytesWritten += count;
        }

        public void Close()
        {
            card._uncommitted.Remove(path);
            file.Close();
        }
    }
}
