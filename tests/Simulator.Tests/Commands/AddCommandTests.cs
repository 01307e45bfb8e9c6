using System.Diagnostics;
using System.IO.Compression;
using System.Text;
using Goban.Simulator.Adding;

namespace Goban.Tests.Commands;

public sealed class AddCommandTests : IDisposable
{
    private readonly Desk _desk = new();

    public void Dispose() => _desk.Dispose();

    [Fact]
    public void Games_arrive_with_their_bytes_under_names_that_the_device_opens_and_only_once()
    {
        byte[] gbk = [.. "(;C["u8, 0xBA, 0xDA, 0xC6, 0xE5, .. "])\r\n"u8];
        _desk.Put("card/sgf/Cafe.sgf", "(;C[mine])");
        _desk.Put("棋谱/이세돌.sgf", gbk);
        _desk.Put("棋谱/notes.txt", "not a game");
        string[] paths = [_desk.Put("café.sgf", "(;C[café])"), _desk.Put("gbn_def.sgf", "(;C[default])"), _desk.At("棋谱"), Zip("book.zip", ("1.sgf", "(;C[1])"), ("a/2?.GIB", "2"))];

        Outcome first = Add(paths);
        Outcome again = Add(paths);

        Assert.Equal((0, ""), (first.ExitCode, first.Errors));
        Assert.Equal(["Cafe.sgf", "QiPu/ISeDol.sgf", "book/1.sgf", "book/a/2_.GIB", "cafe-2.sgf", "gbn_def-2.sgf"], Games());
        Assert.Equal(gbk, File.ReadAllBytes(_desk.At("card/sgf/QiPu/ISeDol.sgf")));
        Assert.Equal("(;C[mine])", _desk.Text("card/sgf/Cafe.sgf"));
        Assert.Equal("Added 5 games; 4 renamed for the device; 1 other file passed over.", first.Lines[^1]);
        Assert.Equal("Added 0 games; 5 already on the card; 1 other file passed over.", again.Lines[^1]);
    }

    [Fact]
    public void A_large_file_comes_with_its_index_and_the_open_game_stays()
    {
        _desk.Script("cursor dd\ndo play\nwait 2");
        string file = "(;SZ[19]" + string.Concat(Enumerable.Repeat("(;B[aa]C[A comment];W[bb])", 20_000)) + ")";

        Assert.Contains("1 indexed", Add(_desk.Put("big.sgf", file)).Output);

        var states = _desk.Script("state\nopen /sgf/big.sgf\nwait 1\nstate");
        Assert.Equal("dd", states[0].GetProperty("black")[0].GetString());
        Assert.Equal(20_000, states[1].GetProperty("children").GetInt32());

        // Making the index would have written 12 bytes a variation more than the nodes that were paged out.
        long written = states[1].GetProperty("bytesWritten").GetInt64();
        Directory.Delete(_desk.At("card/sgf/.goban"), recursive: true);
        Assert.InRange(_desk.Script("open /sgf/big.sgf\nwait 1\nstate")[0].GetProperty("bytesWritten").GetInt64() - written, 200_000, 300_000);
    }

    [Fact]
    public void An_entry_that_climbs_out_is_left_out_and_the_others_are_added()
    {
        Outcome outcome = Add(Zip("in/a.zip", ("../../up.sgf", "(;)"), (_desk.At("rooted.sgf"), "(;)"), (@"x\..\..\back.sgf", "(;)"), ("good.sgf", "(;C[good])")));

        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal(3, outcome.Errors.Split("leads outside the archive's folder").Length - 1);
        Assert.Equal(["good.sgf", "problems.sgf", "tutorial.sgf"], Directory.GetFiles(_desk.Folder, "*.sgf", SearchOption.AllDirectories)
            .Except(Directory.GetFiles(_desk.At("card/sgf/problems"))).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void An_archive_that_is_too_large_too_long_or_damaged_is_refused_with_its_cause()
    {
        byte[] bytes = File.ReadAllBytes(Zip("sound.zip", ("a.sgf", "(;C[a comment])")));
        int header = bytes.AsSpan().IndexOf("PK\u0001\u0002"u8);
        byte[] Changed(int at, byte value) => [.. bytes[..at], value, .. bytes[(at + 1)..]];

        Outcome outcome = Add(
            _desk.Put("huge.zip", Changed(header + 27, 0x7F)),
            _desk.Put("crc.zip", Changed(header + 16, (byte)~bytes[header + 16])),
            _desk.Put("cut.zip", bytes[..header]),
            Zip("many.zip", [.. Enumerable.Range(0, GameArchive.MostEntries + 1).Select(number => ($"{number}.sgf", ""))]));

        Assert.Equal(1, outcome.ExitCode);
        Assert.All(["limit of 1 GB", "damaged in the archive", "not a zip archive", "the limit is 100,000"], cause => Assert.Contains(cause, outcome.Errors));
        Assert.Empty(Games());
    }

    [SkippableFact]
    public void A_full_card_says_so_and_keeps_no_part_of_a_game()
    {
        Skip.IfNot(File.Exists("/dev/full"), "there is no device that is always full");
        Directory.CreateDirectory(_desk.At("card/sgf/.goban"));
        File.CreateSymbolicLink(_desk.At("card/sgf/.goban/adding.tmp"), "/dev/full");

        Outcome outcome = Add(_desk.Put("a.sgf", "(;C[a])"));

        Assert.Equal(1, outcome.ExitCode);
        Assert.StartsWith("goban: the card is full: there is no room for /sgf/a.sgf", outcome.Errors);
        Assert.Empty(Games());
    }

    [Fact]
    public void Names_in_a_windows_code_page_are_spelt_by_their_sound()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using (var zip = ZipFile.Open(_desk.At("a.zip"), ZipArchiveMode.Create, Encoding.GetEncoding(936)))
        {
            using var entry = zip.CreateEntry("中国围棋甲级联赛/第一轮 柯洁 对 古力.sgf").Open();
            entry.Write("(;)"u8);
        }

        Add(_desk.At("a.zip"));

        Assert.Equal(["ZhongGuoWeiQiJiaJiLianSai/DiYiLun KeJie Dui GuLi.sgf"], Games());
    }

    [Theory]
    [InlineData(936, "死活题001", "SiHuoTi001")]
    [InlineData(936, "柯洁", "KeJie")]
    [InlineData(932, "対局表", "DuiJuBiao")]
    [InlineData(950, "圍棋定式", "WeiQiDingShi")]
    [InlineData(949, "이세돌 이창호", "ISeDol IChangHo")]
    [InlineData(866, "Партия", "Partiya")]
    [InlineData(437, "Müller café", "Muller cafe")]
    public void One_short_name_is_enough_to_tell_its_code_page(int codePage, string name, string spelt)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        byte[] bytes = Encoding.GetEncoding(codePage).GetBytes(name + ".sgf");

        Assert.Equal(spelt + ".sgf", DeviceNames.Spell(ArchiveNames.GuessEncoding([Encoding.Latin1.GetString(bytes)])!.GetString(bytes)));
    }

    [Fact]
    public void A_game_whose_name_starts_with_a_dot_is_added_but_not_what_macOS_keeps_beside_it()
    {
        _desk.Put("in/.b.sgf", "(;C[b])");
        _desk.Put("in/._b.sgf", "notes");

        Add(_desk.At("in"), Zip("z.zip", ("...and so.sgf", "(;C[a])"), ("._a.sgf", "notes"), (".git/c.sgf", "(;C[c])")));

        Assert.Equal(["in/b.sgf", "z/and so.sgf"], Games());
    }

    [Fact]
    public void No_folder_is_named_so_that_a_board_takes_it_for_a_file()
    {
        Add(Zip("games.SGF.zip", ("1.sgf", "(;C[1])"), ("vol.2/2.sgf", "(;C[2])")));

        Assert.Equal(["games_SGF/1.sgf", "games_SGF/vol.2/2.sgf"], Games());
        Assert.Contains($"\"{DeviceNames.FileExtensions}\"", File.ReadAllText(Path.Join(Repository.Root, "drivers/Storage/FolderReader.cs")));
    }

    [Fact]
    public void Games_that_only_a_board_cannot_reach_are_listed_and_adding_copies_them()
    {
        _desk.Put("card/sgf/old.zip/a.sgf", "(;C[a])");
        var locked = new FileInfo(_desk.Put("card/sgf/locked.sgf", "(;C[locked])")) { IsReadOnly = true };

        string listed = _desk.RunGoban("card", _desk.Card, "--unifont", Font()).Output;
        Add(_desk.At("card/sgf"));
        locked.IsReadOnly = false;

        Assert.Contains("may not open /sgf/old.zip/a.sgf: the folder old.zip is named like a file", listed);
        Assert.Contains("may not open /sgf/locked.sgf: it is read-only", listed);
        Assert.Equal(["locked-2.sgf", "locked.sgf", "old.zip/a.sgf", "old_zip/a.sgf"], Games());
    }

    [SkippableFact]
    public void A_file_whose_name_is_not_UTF8_is_left_out_with_that_cause()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "only Linux allows such a name");
        void Shell(string command)
        {
            using var shell = Process.Start("sh", ["-c", command, _desk.At("in")]);
            shell.WaitForExit();
        }

        Shell("""mkdir "$0" && echo '(;)' > "$0/$(printf '\306\345').sgf" """);
        Outcome outcome = Add(_desk.At("in"));
        Shell("""rm "$0"/*.sgf""");

        Assert.Contains("is left out: its name is not UTF-8", outcome.Errors);
    }

    [Fact]
    public void A_second_run_needs_no_room_for_the_fonts()
    {
        Add(_desk.Put("a.sgf", "(;C[a])"));
        string[] files = Directory.GetFiles(_desk.At("card/sgf/.goban/text"));
        var longAgo = new DateTime(2001, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        File.WriteAllText(files[0], "damaged");
        Array.ForEach(files, file => File.SetLastWriteTimeUtc(file, longAgo));

        Add(_desk.At("a.sgf"));

        Assert.Equal([files[0]], files.Where(file => File.GetLastWriteTimeUtc(file) != longAgo));
    }

    [Fact]
    public void The_summary_counts_the_indexes_that_are_on_the_card()
    {
        string[] paths = [.. Enumerable.Range(0, 16).Select(number => _desk.Put($"{number * number}.sgf", $"(;C[{new string('x', 33_000 + number)}]" + string.Concat(Enumerable.Repeat("(;B[aa])", 50)) + ")"))];

        string summary = Add(paths).Lines[^1];

        int indexes = Directory.GetFiles(_desk.At("card/sgf/.goban/index")).Length;
        Assert.InRange(indexes, 1, 15);
        Assert.Equal($"Added 16 games; {indexes} indexed.", summary);
    }

    [Fact]
    public void A_path_that_is_missing_stops_everything() => Add(_desk.Put("a.sgf", "(;)"), "nowhere").IsRefusal("no file or folder nowhere");

    [Fact]
    public void Without_additions_the_files_that_the_device_could_not_open_are_listed_and_adding_cures_the_names()
    {
        _desk.Put("card/sgf/fine.sgf", "(;)");
        _desk.Put("card/sgf/chess.sgf", "(;GM[3])");
        _desk.Put("card/sgf/棋谱/a.sgf", "(;C[a])");

        string[] lines = [.. _desk.RunGoban("card", _desk.Card, "--unifont", Font()).Lines.Where(line => line.StartsWith("The device", StringComparison.Ordinal))];
        Add(_desk.At("card/sgf"));

        Assert.Equal(["The device cannot open /sgf/chess.sgf: it is not a game of Go (GM is 3).", "The device may not open /sgf/棋谱/a.sgf: its path has letters outside ASCII."], lines);
        Assert.Equal(["QiPu/a.sgf", "chess.sgf", "fine.sgf", "棋谱/a.sgf"], Games());
    }

    [Fact]
    public void The_simulator_warns_once_of_a_name_that_a_board_may_not_open()
    {
        _desk.Put("card/sgf/café.sgf", "(;)");

        var states = _desk.Script("open /sgf/café.sgf\nstate\ndo play\ndo menu\nchoose Save\nstate");

        Assert.Contains("not ASCII", states[0].GetProperty("notice").GetString());
        Assert.DoesNotContain("ASCII", states[1].GetProperty("notice").GetString());
    }

    [Theory]
    [InlineData("con", "_con")]
    [InlineData(" .a:b*. ", "a_b_")]
    [InlineData("Игра №1", "Igra No1")]
    [InlineData("\u200B", "game")]
    public void A_name_is_spelt_for_FAT(string name, string spelt) => Assert.Equal(spelt, DeviceNames.Spell(name));

    // One glyph makes the fonts at once.
    private string Font() => _desk.Put("one.hex", "0041:0000000018242442427E424242420000\n");

    private Outcome Add(params string[] paths) => _desk.RunGoban(["card", _desk.Card, "--unifont", Font(), "--add", .. paths]);

    private string[] Games() => [.. Directory.GetFiles(_desk.At("card/sgf"), "*", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(_desk.At("card/sgf"), path).Replace('\\', '/'))
        .Where(path => !path.StartsWith('.') && !path.StartsWith("problems/", StringComparison.Ordinal) && path is not ("tutorial.sgf" or "problems.sgf")).Order(StringComparer.Ordinal)];

    private string Zip(string name, params (string Name, string Text)[] entries)
    {
        using var stream = File.Create(_desk.Put(name, ""));
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create);
        foreach (var (path, text) in entries)
        {
            using var entry = zip.CreateEntry(path, CompressionLevel.NoCompression).Open();
            entry.Write(Encoding.UTF8.GetBytes(text));
        }

        return _desk.At(name);
    }
}
