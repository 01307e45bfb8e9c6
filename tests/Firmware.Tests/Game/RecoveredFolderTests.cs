using Goban.Game;
using Goban.Platform;
using Goban.Tests.Ui;

namespace Goban.Tests.Game;

public class RecoveredFolderTests
{
    [Fact]
    public void Ten_cycles_of_New_and_Open_leave_each_game_once_and_no_empty_board()
    {
        var player = new Player(new TestCard().With("/sgf/a.sgf", "(;SZ[9];B[cc])"));
        for (int cycle = 0; cycle < 10; cycle++)
        {
            player.Menu("New", "Start").Wait(40).Open(Sitting.Default).Menu("New", "Start").Play("dd pp").Wait(40).Open(Sitting.Default);
            player.Open("/sgf/a.sgf").Do("end").Play("aa").Wait(40).Open(Sitting.Default);
        }

        Assert.Equal(["19x19-2-moves-1.sgf", "a-1.sgf"], Recovered(player));
    }

    [Fact]
    public void Games_that_differ_are_all_kept_and_a_twin_is_found_among_many()
    {
        var player = new Player().Menu("New", "Start");
        string[] points = [.. Enumerable.Range(0, 40).Select(index => $"{(char)('a' + (index % 19))}{(char)('a' + (index / 19))}")];

        points.Concat(points).ToList().ForEach(point => player.Play(point).Menu("New", "Start"));

        Assert.Equal(40, Recovered(player).Length);
        Assert.EndsWith("is kept in /sgf/recovered/19x19-1-move-40.sgf", player.TakeNotices());
    }

    [Fact]
    public void A_file_here_that_Save_As_replaces_is_not_its_own_twin()
    {
        Player player = new Player(new TestCard().With("/sgf/recovered/a-1.sgf", "(;C[precious])")).Play("dd");

        player.Menu("Save As").Type("recovered/A-1");

        Assert.Equal("(;C[precious])", player.Card.Text("/sgf/recovered/A-1-1.sgf"));
    }

    [Theory]
    [InlineData("(;GM[1]FF[4]CA[UTF-8]AP[GobanDevice:1]SZ[9]KM[6.5]DT[2026-01-02]\n)\n", true, "9x9")]
    [InlineData("(;SZ[19]PW[Computer 3]HA[2]AB[pd][dp])", true, "Computer3")]
    [InlineData("(;SZ[19]HA[2]AB[pd][dq])", false, "19x19")]
    [InlineData("(;SZ[19]AB[pd][dp])", false, "19x19")]
    [InlineData("(;SZ[9:13]C[a note])", false, "9x13")]
    [InlineData("(;PB[Lee Sedol]PW[Gu Li])", false, "LeeSedol-GuLi")]
    [InlineData("(;PB[李昌鎬])", false, "19x19")]
    [InlineData("(;PB[../a:very long name indeed];B[aa]C[\\];W[bb\\]](;W[cc])(;W[dd];B[ee]))", false, "averylongnam-2-moves")]
    [InlineData("(;SZ[9];)", false, "9x9")]
    [InlineData("(;SZ[9])(;SZ[9];B[aa])", false, "9x9")]
    [InlineData("(;SZ[9]) A NOTE", false, "9x9")]
    [InlineData("A NOTE\n(;SZ[9])", false, "9x9")]
    [InlineData("(;SZ[9] A NOTE )", false, "9x9")]
    [InlineData("(;SZ[9]", false, "9x9")]
    [InlineData("(\0;\0S\0Z\0[\09\0]\0)\0", false, "game")]
    [InlineData("precious", false, "game")]
    public void Only_what_New_writes_is_an_empty_board_and_a_game_is_called_after_its_players_or_board(string text, bool isEmpty, string name)
    {
        var sketch = new GameSketch(new Card(new TestCard().With("/a", text), new TestChecksum()), "/a");

        Assert.Equal((isEmpty, name), (sketch.IsEmptyBoard, sketch.Name));
    }

    [Theory]
    [InlineData("odroid-go")]
    [InlineData("sansa-clip")]
    public void The_folder_is_emptied_in_one_go_but_for_unsaved_edits_and_what_is_no_game(string device)
    {
        TestCard card = new TestCard().With("/sgf/recovered/notes.txt", "mine").With("/sgf/recovered/sub/a.sgf", "(;)");
        Enumerable.Range(1, 40).ToList().ForEach(number => card.With($"/sgf/recovered/game-{number}.sgf", $"(;C[{number}])"));
        Player player = new Player(card, device, "/sgf/recovered/game-7.sgf").PlayAt("jj");

        player.PickFromMenu("Open").Tap("context").Pick("Delete All", "Yes");

        Assert.Equal(["game-7-1.sgf", "notes.txt", "sub/a.sgf"], Recovered(player));
        Assert.Equal("(;C[7];B[jj])", card.Text("/sgf/recovered/game-7-1.sgf"));
        Assert.EndsWith("Deleted 40 files", player.TakeNotices());
    }

    [Fact]
    public void Delete_on_the_folder_itself_empties_it()
    {
        Player player = new Player().Play("dd").Menu("New", "Start");

        Assert.Empty(Recovered(FileMenuTests.On(player, "recovered", "Delete").Choose("Yes")));
    }

    private static string[] Recovered(Player player) =>
        [.. player.Card.Paths.Where(path => path.StartsWith("/sgf/recovered/", StringComparison.Ordinal)).Select(path => path["/sgf/recovered/".Length..])];
}
