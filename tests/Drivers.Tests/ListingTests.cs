using Goban.Platform;
using Goban.Ui;

namespace Goban.Tests.Esp32;

/// <summary>Folders and names, on a file system that leaks, is quadratic, and garbles what is not ASCII.</summary>
public sealed class ListingTests : IDisposable
{
    private const string Cure = "rename it in ASCII, or copy it with 'goban card DIR --add PATH'";

    private readonly Bench _bench = new(Hardware.DevKit, new TestCard().With("/sgf/pro/old.1990/a.sgf", "(;)").With("/sgf/pro/README", ""));
    private readonly IHost _host;
    private string _notice = "";

    public ListingTests() => _host = _bench.OpenDrivers();

    private Fat Fat => _bench.Chip.Fat;

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void A_folder_of_2000_files_is_read_in_linear_time_and_leaks_nothing()
    {
        AddGames(2000);

        Assert.Equal(2002, List("/sgf/pro").Count);
        Assert.InRange(Fat.EntriesRead, 2000, 5 * 2000);
        Assert.Equal(0, Fat.LeakedBytes);
    }

    [Theory]
    [InlineData(ControlCharacter.EndsThePath)]
    [InlineData(ControlCharacter.IsRefused)]
    [InlineData(ControlCharacter.IsIgnored)]
    public void After_hundreds_of_listings_on_any_firmware_they_are_right_and_a_file_can_be_saved(ControlCharacter firmware)
    {
        Fat.ControlCharacter = firmware;
        AddGames(100);
        for (int round = 0; round < 200; round++)
        {
            Assert.Equal(["README", "old.1990/"], List("/sgf/pro").Where(name => !name.EndsWith(".sgf", StringComparison.Ordinal)));
            Assert.Equal(102, List("/sgf/pro").Count);
            Assert.Equal(["sgf/"], List("/"));
            Assert.Equal(["a.sgf"], List("/sgf/pro/old.1990"));
            _host.Storage.Open("/sgf/pro/game-0001-of-a-collection.sgf", OpenMode.Create).Close();
        }

        Assert.InRange(Fat.LeakedBytes, 0, Fat.InternalBytes / 5);
    }

    [Fact]
    public void A_folder_that_holds_only_folders_does_not_end_the_quick_way()
    {
        AddGames(500);

        Assert.Equal(["pro/"], List("/sgf"));
        Assert.Equal(502, List("/sgf/pro").Count);
        Assert.InRange(Fat.EntriesRead, 500, 5 * 500);
    }

    [Fact]
    public void The_LCD_says_that_a_folder_is_being_read_before_the_call_that_blocks()
    {
        RemoteControl remote = Start().Remote;
        remote.Do("menu");
        ushort[] menu = _bench.Picture;
        ushort[] waiting = menu;
        Fat.Blocks = () => waiting = _bench.Picture;

        remote.Choose("Open");

        Assert.NotEqual(menu, waiting);
        Assert.NotEqual(waiting, _bench.Picture);
        Assert.InRange(waiting[(110 * Chip.LcdWidth)..(130 * Chip.LcdWidth)].Distinct().Count(), 2, 8);
    }

    [Fact]
    public void A_bar_grows_while_a_large_folder_is_sorted_and_leaves_no_trace()
    {
        const int BarRow = 131;
        AddGames(640);
        GobanPlugin plugin = Start();
        plugin.Remote.Open("/sgf");
        plugin.Remote.Choose("pro");
        ushort[] first = _bench.Picture;
        plugin.Remote.Open("/sgf");

        // Work that is quick shows no bar, so the card and each write now take long.
        HashSet<string> bars = [];
        Fat.Blocks = () => _bench.Chip.Milliseconds += 2000;
        _bench.Chip.Drew = () =>
        {
            _bench.Chip.Milliseconds += 300;
            bars.Add(string.Join(' ', _bench.Chip.Pixels[(BarRow * Chip.LcdWidth)..((BarRow + 1) * Chip.LcdWidth)]));
        };
        plugin.Remote.Choose("pro");

        Assert.True(bars.Count > 8, $"{bars.Count} bars");
        Assert.Equal(first, _bench.Picture);
    }

    [Theory]
    [InlineData("/sgf/mine/café.sgf")]
    [InlineData("/sgf/mine/围棋定式.sgf")]
    [InlineData("/sgf/mine/棋谱/game.sgf")]
    public void A_name_that_cannot_be_opened_is_listed_and_choosing_it_gives_the_cause_and_the_cure(string path)
    {
        _bench.Card.With(path, "(;)");
        RemoteControl remote = Start().Remote;

        remote.Open("/sgf/mine");
        remote.Do("play");

        Assert.Contains("name is not ASCII", _notice);
        Assert.Contains(Cure, _notice);
        Assert.Equal("/sgf/mine", remote.Snapshot().Title);
    }

    [Fact]
    public void Music_with_such_a_name_gives_the_cause_and_the_next_track_plays()
    {
        _bench.Card["/music/a é.wav"] = _bench.Card["/music/b.wav"] = Wav.Of(new short[16_000], sampleRate: 16_000);
        GobanPlugin plugin = Start();

        plugin.Remote.Do("menu");
        plugin.Remote.Choose("Playback Control");
        plugin.Remote.Do("play");
        for (int turn = 0; turn < 10; turn++)
        {
            _host.Clock.Sleep(plugin.Poll());
        }

        Assert.Contains("name is not ASCII", _notice);
        Assert.Equal(16_000, _bench.Chip.SampleRate);
    }

    [Fact]
    public void Save_As_refuses_a_new_name_that_is_not_ASCII_and_keeps_the_field_open()
    {
        _bench.Card.With("/sgf/déjà.sgf", "(;)");
        RemoteControl remote = Start().Remote;
        remote.Do("menu");
        remote.Choose("Save As");

        remote.Type("café");
        Assert.Contains("ASCII", _notice);
        Assert.False(_bench.Card.Has("/sgf/café.sgf"));

        Assert.Null(remote.Type("déjà"));
        Assert.Contains("SZ[19]", _bench.Card.Text("/sgf/déjà.sgf"));
    }

    private GobanPlugin Start()
    {
        var plugin = new GobanPlugin(_host, _bench.Keymap);
        plugin.Noticed += text => _notice = text;
        plugin.Start();
        return plugin;
    }

    private void AddGames(int count)
    {
        for (int number = 0; number < count; number++)
        {
            _bench.Card.With($"/sgf/pro/game-{number:0000}-of-a-collection.sgf", "(;)");
        }
    }

    private List<string> List(string folder)
    {
        var names = new List<string>();
        _host.Storage.List(folder, (name, isFolder) => names.Add(isFolder ? name + "/" : name));
        return [.. names.Order(StringComparer.Ordinal)];
    }
}
