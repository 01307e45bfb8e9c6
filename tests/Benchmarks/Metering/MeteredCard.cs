using Goban.Platform;

namespace Goban.Benchmarks.Metering;

/// <summary>Counts the calls that are dear on an SD card: those that look up a path, and those that seek.</summary>
internal sealed class MeteredCard(IStorage card) : IStorage
{
    public long Opens { get; private set; }

    public long Seeks { get; private set; }

    public bool Exists(string path) => LookUp().Exists(path);

    public IFile Open(string path, OpenMode mode) => new MeteredFile(this, LookUp().Open(Copy(path), mode));

    public void Delete(string path) => LookUp().Delete(path);

    public void CreateFolder(string path) => LookUp().CreateFolder(Copy(path));

    public void List(string folder, EntryVisitor visit) => LookUp().List(folder, (name, isFolder) =>
    {
        LiveHeap.Track(name, "(host) IStorage.List");
        visit(name, isFolder);
    });

    // The card keeps the names of its files, and must not keep the firmware's strings alive by that.
    private static string Copy(string path) => new(path.AsSpan());

    private IStorage LookUp()
    {
        Opens++;
        return card;
    }

    private sealed class MeteredFile(MeteredCard meter, IFile file) : IFile
    {
        private int _position;

        public int Length => file.Length;

        public int Read(int position, byte[] buffer, int offset, int count) => Pass(position, file.Read(position, buffer, offset, count));

        public void Write(int position, byte[] buffer, int offset, int count) => file.Write(position, buffer, offset, Pass(position, count));

        public void Close() => file.Close();

        private int Pass(int position, int count)
        {
            meter.Seeks += position == _position ? 0 : 1;
            _position = position + count;
            return count;
        }
    }
}
