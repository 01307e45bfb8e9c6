using Goban.Platform;
using Microsoft.Win32.SafeHandles;

namespace Goban.Simulator.Storage;

/// <summary>An existing file of this computer, read and written without a buffer.</summary>
internal sealed class DiskFile(string path, FileAccess access) : IFile
{
    private const UnixFileMode AnyWrite = UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;

    // Other programs stay free to change or replace the file, as they are with a card in a reader.
    private readonly SafeFileHandle _handle = File.OpenHandle(path, FileMode.Open, access, FileShare.ReadWrite | FileShare.Delete);

    public int Length => (int)Math.Min(RandomAccess.GetLength(_handle), int.MaxValue);

    /// <summary>Throws for a file marked read-only, even where the system would let a superuser or a rename get past that.</summary>
    public static void RequireWritable(string path)
    {
        if (OperatingSystem.IsWindows() ? new FileInfo(path).IsReadOnly : (File.GetUnixFileMode(path) & AnyWrite) == 0)
        {
            throw new UnauthorizedAccessException($"{path} is read-only");
        }
    }

    public int Read(int position, byte[] buffer, int offset, int count)
    {
        int done = 0;
        while (done < count && RandomAccess.Read(_handle, buffer.AsSpan(offset + done, count - done), (long)position + done) is > 0 and int read)
        {
            done += read;
        }

        return done;
    }

    public void Write(int position, byte[] buffer, int offset, int count) => RandomAccess.Write(_handle, buffer.AsSpan(offset, count), position);

    public void Truncate(int length) => RandomAccess.SetLength(_handle, length);

    public void WaitForDisk() => RandomAccess.FlushToDisk(_handle);

    public void Close() => _handle.Dispose();
}
