using Goban.Platform;
using Goban.Tests.SimulatedBoard;

// Test doubles of the streams of nanoFramework.System.IO.FileSystem.
namespace System.IO;

internal enum FileMode
{
    Create,
    Open,
    OpenOrCreate,
}

internal enum FileAccess
{
    Read,
    ReadWrite,
}

internal sealed class FileStream
{
    private readonly Chip _chip = Chip.Current;
    private readonly IFile _file;
    private int _position;
    private bool _lastWasRead;

    public FileStream(string path, FileMode mode, FileAccess access)
    {
        if (mode == FileMode.Open && File.GetAttributes(path) == FileAttributes.Directory)
        {
            throw new IOException();
        }

        if (_chip.Fat.LeakedBytes > Fat.InternalBytes)
        {
            throw new OutOfMemoryException();
        }

        _chip.Expect(!_chip.IsUnmountEventPending, "The event of the last unmount will close this file");
        _file = Volume.Card.Open(Volume.OnCard(path), mode == FileMode.Create ? OpenMode.Create : access == FileAccess.Read ? OpenMode.Read : OpenMode.Update);
        _chip.OpenFiles++;
    }

    public long Length => _file.Length;

    public long Position
    {
        set
        {
            _chip.Seeks++;
            _position = (int)value;
            _lastWasRead = false;
        }
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        _chip.Expect(_position <= _file.Length, "A seek past the end lengthens a file, even one opened for reading");
        int read = _file.Read(_position, buffer, offset, count);
        _position += read;
        _lastWasRead = true;
        return read;
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        _chip.Expect(!_lastWasRead, "A C stream needs a seek between a read and a write");
        _file.Write(_position, buffer, offset, count);
        _position += count;
    }

    public void Close()
    {
        _chip.OpenFiles--;
        _file.Close();
    }
}
