using Goban.Platform;

namespace Goban.Simulator.Storage;

/// <summary>
/// A file that is open for writing. What is written stays in memory until <see cref="Close"/>, and nothing else commits
/// it. A file that started empty then replaces the old one in a single rename.
/// </summary>
internal sealed class DraftFile : IFile
{
    private const int PageSize = 4096;

    private readonly SortedDictionary<int, byte[]> _pages = [];
    private readonly string _path;
    private readonly bool _waitsForDisk;

    // The file that is updated in place. It is null for one that starts empty.
    private readonly DiskFile? _old;

    public DraftFile(string path, bool startsEmpty, bool waitsForDisk)
    {
        _path = new FileInfo(path).LinkTarget == null ? path : File.ResolveLinkTarget(path, returnFinalTarget: true)!.FullName;
        _waitsForDisk = waitsForDisk;
        if (Directory.Exists(_path) || !Directory.Exists(Path.GetDirectoryName(_path)))
        {
            throw new IOException($"{_path} cannot be a file");
        }

        if (File.Exists(_path))
        {
            DiskFile.RequireWritable(_path);
            _old = new DiskFile(_path, FileAccess.ReadWrite);
            if (startsEmpty)
            {
                _old.Close();
                _old = null;
            }
        }

        Length = _old?.Length ?? 0;
    }

    public int Length { get; private set; }

    /// <summary>Replaces a file so that no reader, and no crash, ever meets half of it.</summary>
    public static void WriteWhole(string path, byte[] bytes)
    {
        var file = new DraftFile(path, startsEmpty: true, waitsForDisk: true);
        file.Write(0, bytes, 0, bytes.Length);
        file.Close();
    }

    public int Read(int position, byte[] buffer, int offset, int count)
    {
        count = Math.Clamp(Length - position, 0, count);
        for (int done = 0; done < count;)
        {
            var (number, at) = Math.DivRem(position + done, PageSize);
            int part = Math.Min(count - done, PageSize - at);
            Array.Copy(_pages.GetValueOrDefault(number) ?? ReadPage(number), at, buffer, offset + done, part);
            done += part;
        }

        return count;
    }

    public void Write(int position, byte[] buffer, int offset, int count)
    {
        for (int done = 0; done < count;)
        {
            var (number, at) = Math.DivRem(position + done, PageSize);
            int part = Math.Min(count - done, PageSize - at);
            if (!_pages.TryGetValue(number, out byte[]? page))
            {
                page = _pages[number] = ReadPage(number);
            }

            Array.Copy(buffer, offset + done, page, at, part);
            done += part;
            Length = Math.Max(Length, position + done);
        }
    }

    public void Close()
    {
        if (_old == null)
        {
            Replace();
        }
        else
        {
            CommitTo(_old);
        }
    }

    private byte[] ReadPage(int number)
    {
        byte[] page = new byte[PageSize];
        _old?.Read(number * PageSize, page, 0, PageSize);
        return page;
    }

    private void Replace()
    {
        string beside = Path.Combine(Path.GetDirectoryName(_path)!, $".goban-{Random.Shared.NextInt64():x}.tmp");
        try
        {
            File.WriteAllBytes(beside, []);
        }
        catch (UnauthorizedAccessException) when (File.Exists(_path))
        {
            // The folder takes no new file. Overwriting is what a real card does, and the firmware is ready for it.
            CommitTo(new DiskFile(_path, FileAccess.ReadWrite));
            return;
        }

        try
        {
            if (!OperatingSystem.IsWindows() && File.Exists(_path) && File.GetUnixFileMode(_path) != File.GetUnixFileMode(beside))
            {
                File.SetUnixFileMode(beside, File.GetUnixFileMode(_path));
            }

            CommitTo(new DiskFile(beside, FileAccess.ReadWrite));
            File.Move(beside, _path, overwrite: true);
        }
        finally
        {
            File.Delete(beside);
        }
    }

    private void CommitTo(DiskFile file)
    {
        try
        {
            foreach (var (number, page) in _pages)
            {
                file.Write(number * PageSize, page, 0, Math.Min(PageSize, Length - (number * PageSize)));
            }

            file.Truncate(Length);
            if (_waitsForDisk)
            {
                file.WaitForDisk();
            }
        }
        finally
        {
            file.Close();
        }
    }
}
