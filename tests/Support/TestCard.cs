using System.Text;
using Goban.Platform;

namespace Goban.Tests.Support;

/// <summary>An SD card in memory that is as unkind as FAT on an ESP32, and can lose power, fill up or be pulled.</summary>
internal sealed class TestCard : IStorage
{
    private readonly Dictionary<string, byte[]> _files = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _folders = new(StringComparer.OrdinalIgnoreCase) { "/" };
    private readonly List<OpenFile> _open = [];
    private int _cutAt = int.MaxValue;
    private int _pullAt = int.MaxValue;
    private Random _tearing = new(0);

    /// <summary>Calls of the port so far. Each is a moment at which the power can be cut.</summary>
    public int Operations { get; private set; }

    public long BytesRead { get; private set; }

    public long BytesWritten { get; private set; }

    public bool HasPower { get; private set; } = true;

    public bool IsMissing { get; private set; }

    /// <summary>The most bytes that the files may hold together.</summary>
    public long Capacity { get; set; } = long.MaxValue;

    /// <summary>Whether a write that does not fit is dropped without an exception.</summary>
    public bool FailsSilently { get; set; }

    /// <summary>Picks writes that look successful and are lost, by the file's path.</summary>
    public Func<string, bool> DropsWrite { get; set; } = _ => false;

    /// <summary>Misuse of the port, which the firmware's own error handling would otherwise hide.</summary>
    public List<string> Misuses { get; } = [];

    public IEnumerable<string> Paths => _files.Keys.Order(StringComparer.Ordinal);

    public long Used => _files.Sum(file => _open.Find(open => Same(open.Path, file.Key))?.Size ?? file.Value.Length);

    /// <summary>A file's committed bytes, as a computer would see or change them.</summary>
    public byte[] this[string path]
    {
        get => _files[path];
        set
        {
            AddFolder(FolderOf(path));
            _files[path] = value;
        }
    }

    public bool Has(string path) => _files.ContainsKey(path);

    public string Text(string path) => Encoding.UTF8.GetString(_files[path]);

    public TestCard With(string path, string text)
    {
        this[path] = Encoding.UTF8.GetBytes(text);
        return this;
    }

    public void Remove(string path) => _files.Remove(path);

    /// <summary>Makes the power fail in the call that follows <paramref name="operations"/> more calls.</summary>
    public void CutPowerAfter(int operations, int seed)
    {
        _cutAt = Operations + operations;
        _tearing = new Random(seed);
    }

    /// <summary>Cuts the power if it is still on, and returns a card with what survived.</summary>
    public TestCard PowerCycle()
    {
        Cut();
        var card = new TestCard();
        card._folders.UnionWith(_folders);
        foreach (var (path, bytes) in _files)
        {
            card._files[path] = [.. bytes];
        }

        return card;
    }

    public void PullOut()
    {
        TearOpenFiles();
        IsMissing = true;
    }

    /// <summary>Has the card pulled in the call that follows <paramref name="operations"/> more calls.</summary>
    public void PullOutAfter(int operations, int seed)
    {
        _pullAt = Operations + operations;
        _tearing = new Random(seed);
    }

    public void PutBack() => IsMissing = false;

    public bool Exists(string path)
    {
        Operate();
        return Has(path);
    }

    public IFile Open(string path, OpenMode mode)
    {
        Operate();
        Require(_open.Count < 5, $"{path} would be a sixth open file");
        Require(!IsOpen(path), $"{path} is open already");
        if (!_folders.Contains(FolderOf(path)) || _folders.Contains(path) || (mode == OpenMode.Read && !Has(path)))
        {
            throw new IOException($"{path} cannot be opened");
        }

        if (mode == OpenMode.Create || !Has(path))
        {
            _files[path] = [];
        }

        _open.Add(new OpenFile(this, path, mode != OpenMode.Read));
        return _open[^1];
    }

    public void Delete(string path)
    {
        Operate();
        Require(!IsOpen(path), $"{path} is deleted while open");
        _files.Remove(path);
    }

    public void CreateFolder(string path)
    {
        Operate();
        AddFolder(path);
    }

    public void List(string folder, EntryVisitor visit)
    {
        Operate();
        foreach (string path in _files.Keys.Concat(_folders).Where(path => path != "/" && Same(FolderOf(path), folder)).ToList())
        {
            visit(path[(path.LastIndexOf('/') + 1)..], _folders.Contains(path));
        }
    }

    private static bool Same(string one, string other) => string.Equals(one, other, StringComparison.OrdinalIgnoreCase);

    private static string FolderOf(string path) => path[..Math.Max(1, path.LastIndexOf('/'))];

    private bool IsOpen(string path) => _open.Exists(file => Same(file.Path, path));

    private void AddFolder(string path)
    {
        while (_folders.Add(path))
        {
            path = FolderOf(path);
        }
    }

    private void Require(bool condition, string misuse)
    {
        if (!condition)
        {
            Misuses.Add(misuse);
            throw new InvalidOperationException(misuse);
        }
    }

    private void Operate()
    {
        if (Operations == _pullAt)
        {
            PullOut();
        }

        if (Operations++ == _cutAt)
        {
            Cut();
        }

        if (!HasPower || IsMissing)
        {
            throw new IOException("The card does not answer");
        }
    }

    private void Cut()
    {
        TearOpenFiles();
        HasPower = false;
    }

    private void TearOpenFiles()
    {
        _open.ForEach(file => file.Tear(_tearing));
        _open.Clear();
    }

    private sealed class OpenFile : IFile
    {
        private const byte Garbage = 0xA5;

        private readonly TestCard _card;
        private readonly bool _writable;
        private readonly List<(int Position, byte[] Bytes)> _unclosed = [];
        private byte[] _bytes;

        public OpenFile(TestCard card, string path, bool writable)
        {
            (_card, Path, _writable) = (card, path, writable);
            _bytes = writable ? [.. card[path]] : card[path];
            Size = _bytes.Length;
        }

        public string Path { get; }

        public int Size { get; private set; }

        public int Length
        {
            get
            {
                Operate();
                return Size;
            }
        }

        public int Read(int position, byte[] buffer, int offset, int count)
        {
            Operate();
            count = Math.Clamp(Size - position, 0, count);
            _bytes.AsSpan(Math.Min(position, Size), count).CopyTo(buffer.AsSpan(offset));
            _card.BytesRead += count;
            return count;
        }

        public void Write(int position, byte[] buffer, int offset, int count)
        {
            Operate();
            _card.Require(_writable, $"{Path} is written but was opened to read");
            int growth = position + count - Size;
            bool full = growth > 0 && _card.Capacity != long.MaxValue && _card.Used + growth > _card.Capacity;
            if (full && !_card.FailsSilently)
            {
                throw new IOException("The card is full");
            }

            if (!full && !_card.DropsWrite(Path))
            {
                _unclosed.Add((position, buffer[offset..(offset + count)]));
                Apply(position, _unclosed[^1].Bytes);
                _card.BytesWritten += count;
            }
        }

        public void Close()
        {
            Operate();
            _card._open.Remove(this);
            if (_writable)
            {
                _card._files[Path] = _bytes[..Size];
            }
        }

        /// <summary>Each write since opening vanishes, lands, lands in part, or leaves garbage.</summary>
        public void Tear(Random random)
        {
            if (_unclosed.Count == 0 || random.Next(3) == 0)
            {
                return;
            }

            _bytes = [.. _card[Path]];
            Size = _bytes.Length;
            foreach (var (position, bytes) in _unclosed)
            {
                switch (random.Next(4))
                {
                    case 0:
                        Apply(position, bytes);
                        break;
                    case 1:
                        Apply(position, bytes[..random.Next(bytes.Length + 1)]);
                        break;
                    case 2:
                        Apply(position, [.. bytes.Select(_ => Garbage)]);
                        break;
                }
            }

            _card._files[Path] = _bytes[..Size];
        }

        private void Apply(int position, byte[] bytes)
        {
            int end = position + bytes.Length;
            if (end > _bytes.Length)
            {
                Array.Resize(ref _bytes, end * 2);
            }

            _bytes.AsSpan(Size, Math.Max(0, position - Size)).Fill(Garbage);
            bytes.CopyTo(_bytes, position);
            Size = Math.Max(Size, end);
        }

        private void Operate()
        {
            _card.Operate();
            if (!_card._open.Contains(this))
            {
                throw new IOException("The handle is closed, or older than the card's insertion");
            }
        }
    }
}
