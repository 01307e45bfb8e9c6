using System.Runtime.Versioning;
using System.Text;
using Goban.Platform;
using Goban.Simulator.Storage;

namespace Goban.Tests.Storage;

public sealed class FolderCardTests : IDisposable
{
    private readonly Desk _desk = new();
    private readonly FolderCard _card;

    public FolderCardTests() => _card = NewCard();

    public void Dispose() => _desk.Dispose();

    [Theory]
    [InlineData(OpenMode.Create, "new")]
    [InlineData(OpenMode.Update, "new game")]
    public void Only_closing_changes_a_file(OpenMode mode, string afterwards)
    {
        _desk.Put("card/a.sgf", "old game");

        var file = Write("/a.sgf", mode, "new");
        Assert.Equal("old game", _desk.Text("card/a.sgf"));
        file.Close();

        Assert.Equal(afterwards, _desk.Text("card/a.sgf"));
        Assert.Single(Directory.GetFileSystemEntries(_desk.Card));
    }

    [Fact]
    public void A_file_that_is_never_closed_leaves_nothing_behind()
    {
        Write("/a.sgf", OpenMode.Create, "new");
        GC.Collect();
        GC.WaitForPendingFinalizers();

        Assert.True(_card.Exists("/a.sgf"));
        Assert.Empty(Directory.GetFileSystemEntries(_desk.Card));
    }

    [Fact]
    public void Random_reads_and_writes_agree_with_an_array()
    {
        var random = new Random(1);
        var model = new MemoryStream();
        for (int sitting = 0; sitting < 20; sitting++)
        {
            var file = _card.Open("/index", OpenMode.Update);
            for (int step = 0; step < 20; step++)
            {
                byte[] bytes = new byte[random.Next(1, 9000)];
                random.NextBytes(bytes);
                model.Position = random.Next((int)model.Length + 5000);
                file.Write((int)model.Position, bytes, 1, bytes.Length - 1);
                model.Write(bytes.AsSpan(1));

                int from = random.Next((int)model.Length + 100);
                int read = file.Read(from, bytes, 0, bytes.Length);
                Assert.Equal(model.ToArray().Skip(from).Take(bytes.Length), bytes.Take(read));
            }

            file.Close();
            Assert.Equal(model.ToArray(), File.ReadAllBytes(_desk.At("card/index")));
        }
    }

    [Fact]
    public void Paths_ignore_case()
    {
        _desk.Put("card/SGF/GAME.SGF", "old");

        Write("/sgf/game.sgf", OpenMode.Create, "new").Close();

        Assert.Equal("new", _desk.Text("card/SGF/GAME.SGF"));
        Assert.Single(Directory.GetFiles(_desk.Card, "*", SearchOption.AllDirectories));
    }

    [Fact]
    public void No_path_leads_out_of_the_card()
    {
        _desk.Put("outside.sgf", "old");

        Assert.False(_card.Exists("/../outside.sgf"));
        Write("/sgf/../../outside.sgf", OpenMode.Create, "new").Close();

        Assert.Equal(("old", "new"), (_desk.Text("outside.sgf"), _desk.Text("card/outside.sgf")));
    }

    [SkippableFact]
    [UnsupportedOSPlatform("windows")]
    public void Replacing_a_file_keeps_its_permissions_and_the_link_to_it()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no such permissions");
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.SetUnixFileMode(_desk.Put("real.sgf", "old"), Private);
        File.CreateSymbolicLink(_desk.At("card/link.sgf"), "../real.sgf");

        Write("/link.sgf", OpenMode.Create, "new").Close();

        Assert.Equal(("new", Private), (_desk.Text("real.sgf"), File.GetUnixFileMode(_desk.At("real.sgf"))));
        Assert.NotNull(new FileInfo(_desk.At("card/link.sgf")).LinkTarget);
    }

    [Fact]
    public void A_read_only_file_is_neither_replaced_nor_deleted()
    {
        var locked = new FileInfo(_desk.Put("card/a.sgf", "old")) { IsReadOnly = true };

        Assert.Throws<UnauthorizedAccessException>(() => _card.Open("/a.sgf", OpenMode.Create));
        Assert.Throws<UnauthorizedAccessException>(() => _card.Delete("/a.sgf"));

        Assert.Equal("old", _desk.Text("card/a.sgf"));
        locked.IsReadOnly = false;
    }

    [Fact]
    public void A_card_whose_folder_is_gone_is_missing_and_not_empty()
    {
        Directory.Delete(_desk.Card);

        Assert.ThrowsAny<IOException>(() => _card.Exists("/a.sgf"));
        Assert.ThrowsAny<IOException>(() => _card.CreateFolder("/sgf"));
    }

    [Fact]
    public void A_file_on_the_card_has_its_own_path() =>
        Assert.Equal("/sgf/a.sgf", _card.Layout.PathOf(_desk.Put("card/sgf/a.sgf", "")));

    [Fact]
    public void Files_elsewhere_keep_distinct_paths_from_one_start_to_the_next()
    {
        string first = _card.Layout.PathOf(_desk.Put("one/my games/a.sgf", "first"));
        string second = _card.Layout.PathOf(_desk.Put("two/my games/a.sgf", "second"));

        var later = NewCard();
        List<string> listed = [];
        later.List("/computer", (name, _) => listed.Add(name));

        Assert.Equal(("/computer/my games/a.sgf", "/computer/my games-2/a.sgf"), (first, second));
        Assert.Equal("second", File.ReadAllText(later.Layout.Locate(second)));
        Assert.Equal(second, later.Layout.PathOf(_desk.At("two/my games/a.sgf")));
        Assert.Equal(["my games", "my games-2"], listed.Order());
    }

    private FolderCard NewCard() => new(CardLayout.Make(_desk.Card), _ => null, waitsForDisk: false);

    private IFile Write(string path, OpenMode mode, string text)
    {
        var file = _card.Open(path, mode);
        file.Write(0, Encoding.ASCII.GetBytes(text), 0, text.Length);
        return file;
    }
}
