using Goban.Platform;

namespace Goban.Tests.Esp32;

public sealed class StorageTests : IDisposable
{
    private const string Game = "/sgf/pro/game.sgf";

    private readonly Bench _bench = new(Hardware.DevKit, new TestCard().With(Game, "0123456789"));
    private readonly IHost _host;
    private readonly byte[] _buffer = new byte[16];

    public StorageTests() => _host = _bench.OpenDrivers();

    private IStorage Storage => _host.Storage;

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void Reading_on_needs_no_seek_and_stops_at_the_end()
    {
        IFile file = Storage.Open(Game, OpenMode.Read);

        Assert.Equal([4, 6, 0], [file.Read(0, _buffer, 0, 4), file.Read(4, _buffer, 4, 12), file.Read(50, _buffer, 0, 4)]);
        Assert.Equal("0123456789"u8.ToArray(), _buffer[..10]);
        Assert.Equal(0, _bench.Chip.Seeks);
    }

    [Fact]
    public void Reads_and_writes_mix_in_one_file()
    {
        IFile file = Storage.Open(Game, OpenMode.Update);

        file.Read(0, _buffer, 0, 8);
        file.Write(8, _buffer, 0, 4);

        Assert.Equal(12, file.Length);
        file.Close();
        Assert.Equal("012345670123", _bench.Card.Text(Game));
    }

    [Fact]
    public void A_missing_card_is_not_taken_for_a_missing_file()
    {
        Assert.False(Storage.Exists("/sgf/other.sgf"));
        Assert.False(Storage.Exists("/sgf/pro"));
        Storage.Delete("/nowhere/other.sgf");

        _bench.PullCard();

        Assert.ThrowsAny<Exception>(() => Storage.Exists(Game));
        Assert.ThrowsAny<Exception>(() => Storage.Delete(Game));
        Assert.ThrowsAny<Exception>(() => List("/sgf"));
    }

    [Fact]
    public void A_card_that_was_out_for_a_moment_works_at_once_and_its_old_files_do_not()
    {
        IFile old = Storage.Open("/sgf/new.sgf", OpenMode.Create);
        old.Write(0, _buffer, 0, 4);
        _bench.PullCard();
        _bench.Card.PutBack();

        Assert.Equal(10, Storage.Open(Game, OpenMode.Read).Length);
        Assert.ThrowsAny<Exception>(old.Close);
    }

    [Fact]
    public void A_file_that_is_not_there_leaves_the_others_open()
    {
        IFile file = Storage.Open(Game, OpenMode.Read);

        Assert.Throws<IOException>(() => Storage.Open("/sgf/other.sgf", OpenMode.Read));
        Assert.Equal(10, file.Read(0, _buffer, 0, 16));
    }

    [Fact]
    public void Folders_and_files_are_listed_by_name_at_any_depth()
    {
        Assert.Equal(["sgf/"], List("/"));
        Assert.Equal(["pro/"], List("/sgf"));
        Assert.Equal(["game.sgf"], List("/sgf/pro"));
        Assert.Empty(List("/music"));
    }

    [Fact]
    public void A_folder_of_2000_files_is_scanned_again_only_when_it_changes()
    {
        for (int i = 1; i < 2000; i++)
        {
            _bench.Card.With($"/sgf/pro/{i}.sgf", "(;)");
        }

        Assert.Equal(2000, List("/sgf/pro").Count);
        int scans = _bench.Chip.Fat.Listings;
        Storage.Open("/sgf/elsewhere.sgf", OpenMode.Create).Close();
        Assert.Equal(2000, List("/sgf/pro").Count);
        Assert.Equal(scans, _bench.Chip.Fat.Listings);

        Storage.Open("/SGF/pro/new.sgf", OpenMode.Create).Close();
        Assert.Contains("new.sgf", List("/sgf/pro"));
        Storage.Delete(Game);
        Assert.DoesNotContain("game.sgf", List("/sgf/pro"));
        Storage.CreateFolder("/sgf/pro/old");
        Assert.Contains("old/", List("/sgf/pro"));
    }

    [Fact]
    public void The_checksum_agrees_with_the_table_method_from_any_start()
    {
        var random = new Random(1);
        var bytes = new byte[300];
        random.NextBytes(bytes);
        for (int count = 0; count < 200; count++)
        {
            (int crc, int offset) = ((int)random.NextInt64(), random.Next(100));
            Assert.Equal(new TestChecksum().Crc32(crc, bytes, offset, count), _host.Checksum.Crc32(crc, bytes, offset, count));
        }
    }

    private List<string> List(string folder)
    {
        var names = new List<string>();
        Storage.List(folder, (name, isFolder) => names.Add(isFolder ? name + "/" : name));
        return names;
    }
}
