using System;
using System.Collections;
using Goban.Platform;

namespace Goban.Tests.OnDevice.Fixtures;

/// <summary>A card in memory, on which a write that was never closed is lost.</summary>
internal sealed class MemoryCard : IStorage
{
    private readonly ArrayList _paths = [];
    private readonly ArrayList _contents = [];

    public byte[] this[string path]
    {
        get => (byte[])_contents[_paths.IndexOf(path)];
        set
        {
            Delete(path);
            _paths.Add(path);
            _contents.Add(value);
        }
    }

    /// <summary>The files outside the private folder.</summary>
    public ArrayList Games()
    {
        var games = new ArrayList();
        foreach (string path in _paths)
        {
            if (!path.StartsWith(CardPath.Private))
            {
                games.Add(path);
            }
        }

        return games;
    }

    /// <summary>A checksum of every file, the private ones too.</summary>
    public int Checksum() => Checksum(_paths);

    public int Checksum(ArrayList paths)
    {
        int sum = 0;
        foreach (string path in paths)
        {
            sum += Report.Checksum(Report.Mix(0, path), this[path]);
        }

        return sum;
    }

    public bool Exists(string path) => _paths.Contains(path);

    public IFile Open(string path, OpenMode mode)
    {
        if (mode == OpenMode.Create || (mode == OpenMode.Update && !Exists(path)))
        {
            this[path] = [];
        }

        return new MemoryFile(this, path);
    }

    public void Delete(string path)
    {
        int index = _paths.IndexOf(path);
        if (index >= 0)
        {
            _paths.RemoveAt(index);
            _contents.RemoveAt(index);
        }
    }

    public void CreateFolder(string path)
    {
        // A folder is there for as long as a file is in it.
    }

    public void List(string folder, EntryVisitor visit)
    {
        string prefix = folder.TrimEnd('/') + "/";
        var seen = new ArrayList();
        foreach (string path in _paths)
        {
            string[] parts = path.StartsWith(prefix) ? path.Substring(prefix.Length).Split('/') : [];
            if (parts.Length > 0 && !seen.Contains(parts[0]))
            {
                seen.Add(parts[0]);
                visit(parts[0], parts.Length > 1);
            }
        }
    }

    private sealed class MemoryFile(MemoryCard card, string path) : IFile
    {
        private byte[] _bytes = card[path];
        private bool _written;

        public int Length { get; private set; } = card[path].Length;

        public int Read(int position, byte[] buffer, int offset, int count)
        {
            int read = count < Length - position ? count : Length - position;
            if (read <= 0)
            {
                return 0;
            }

            Array.Copy(_bytes, position, buffer, offset, read);
            return read;
        }

        public void Write(int position, byte[] buffer, int offset, int count)
        {
            int end = position + count > Length ? position + count : Length;
            if (!_written || end > _bytes.Length)
            {
                _bytes = Resized(end + (end / 2));
                _written = true;
            }

            Array.Copy(buffer, offset, _bytes, position, count);
            Length = end;
        }

        public void Close()
        {
            if (_written)
            {
                card[path] = Resized(Length);
            }
        }

        private byte[] Resized(int size)
        {
            var copy = new byte[size];
            Array.Copy(_bytes, copy, Length);
            return copy;
        }
    }
}
