using System.Text;

namespace Goban.Tests.Ui;

public class TextEntryTests
{
    private static readonly (int, int) Shift = (0, 4), Page = (1, 4), Caret = (2, 4), NewLine = (3, 4), Space = (4, 4), Erase = (6, 4), Ok = (8, 4);
    private static readonly string Essay = string.Concat(Enumerable.Range(0, 400).Select(number => $"Word{number}{(number % 17 == 0 ? '\n' : ' ')}"));

    public static TheoryData<string> Devices => [.. Player.Devices];

    [Theory]
    [MemberData(nameof(Devices))]
    public void The_keyboard_works_with_the_direction_pad_and_Play_alone(string device)
    {
        var player = new Player(device: device).PickFromMenu("Context Menu", "Add/Edit Comment");

        player.PressKeys(Shift, (6, 0), (4, 1), (0, 0), Erase, Space, Page, (0, 1), NewLine, Page, (8, 1), Ok);

        Assert.Equal(("board", "Go é\n]"), (player.State.Screen, player.State.Comment));
    }

    [Fact]
    public void The_caret_moves_by_character_and_by_line()
    {
        var player = Player.WithGame("(;C[one\nnone])").Context("Add/Edit Comment").PressKeys(Caret).Tap("left", 4).Tap("up").Tap("right").Tap("play");

        Assert.Equal(1, player.State.Caret);
        Assert.Equal("o ne\nnone", player.Tap("space").Tap("accept").State.Comment);
    }

    [Fact]
    public void A_real_keyboard_types_erases_and_accepts()
    {
        var player = Player.WithGame("(;CA[UTF-8])").Context("Add/Edit Comment");

        Keys(player, "a😀😀\bé\rb\n");

        Assert.Equal("a😀é\nb", player.State.Comment);
    }

    [Fact]
    public void Typing_on_a_dial_replaces_its_value() => Assert.Equal("5.5", Keys(new Player().Menu("Game Info", "Komi"), "5.5\n").Info("KM"));

    [Fact]
    public void Cancel_leaves_the_value_alone_and_asks_first_if_there_is_much()
    {
        var player = Keys(new Player().Context("Add/Edit Comment"), "a whole sentence");

        Assert.Equal("field", player.Tap("cancel").State.Screen);
        Assert.Equal(("menu", "", false), (player.Tap("cancel").State.Screen, player.State.Comment, player.State.Unsaved));
    }

    [Fact]
    public void Typed_text_outlasts_a_card_fault()
    {
        var player = Player.WithGame($"(;C[{Essay}])").Context("Add/Edit Comment");
        Keys(player, "New ").Card.PullOut();

        Assert.Equal("field", player.Tap("accept").State.Screen);
        player.Card.PutBack();
        Assert.Equal(Essay + "New ", player.Tap("accept").State.Comment);
    }

    [Theory]
    [InlineData("UTF-8", 1)]
    [InlineData("ISO-8859-1", 2)]
    public void Random_editing_of_a_long_comment_agrees_with_a_string(string charset, int seed)
    {
        var random = new Random(seed);
        var model = new StringBuilder("Ça " + Essay[..1200].Replace("o", "ö"));
        var card = new TestCard();
        card["/sgf/a.sgf"] = Encoding.GetEncoding(charset).GetBytes($"(;CA[{charset}]C[{model}])");
        var player = new Player(card, "recorder", "/sgf/a.sgf").Context("Add/Edit Comment");
        for (int step = 0; step < 14; step++)
        {
            // A step over the window's edge turns the page and passes no character, so the text tells where the caret is.
            string typed = $"<{step}{random.GetString("ab ]\\黒", random.Next(200))}>";
            player.Do(random.Next(3) == 0 ? "forward" : "back", random.Next(500));
            Keys(player, "§");
            string[] around = player.State.Text.Split('§');
            int caret = around[0].Length + model.ToString().IndexOf(around[0] + around[1], StringComparison.Ordinal);
            if (around[0].Length + around[1].Length < 30)
            {
                Keys(player, "\b");
                continue;
            }

            int erased = Math.Min(caret, random.Next(60));
            Keys(player, new string('\b', erased + 1) + typed);
            model.Remove(caret - erased, erased).Insert(caret - erased, typed);
        }

        Assert.Equal(model.ToString(), player.Do("accept").State.Comment);
    }

    [Theory]
    [InlineData(2, false)]
    [InlineData(20, true)]
    public void Typing_goes_at_the_end_of_a_comment_unless_that_is_very_far(int essays, bool atStart)
    {
        string comment = string.Concat(Enumerable.Repeat(Essay, essays));

        Assert.Equal(atStart ? "!" + comment : comment + "!", Keys(Player.WithGame($"(;C[{comment}])").Context("Add/Edit Comment"), "!\n").State.Comment);
    }

    [Fact]
    public void Cancel_takes_back_the_edits_of_every_window()
    {
        var player = Player.WithGame($"(;C[{Essay}])", "recorder").Context("Add/Edit Comment");

        Keys(Keys(player, "x").Do("back", 400), "y").Do("back", 400).Do("cancel");

        Assert.Equal((Essay, false), (player.State.Comment, player.State.Unsaved));
        Assert.EndsWith("Redo brings back what you typed, in 2 steps", player.TakeNotices());
        Assert.Equal(Essay.Length + 2, player.Do("cancel").Do("redo", 2).State.Comment.Length);
    }

    [Theory]
    [InlineData("odroid-go", 12)]
    [InlineData("recorder", 90)]
    public void A_long_comment_scrolls_to_its_end_and_back(string device, int presses)
    {
        Player Read(string ending) => Player.WithGame($"(;C[{Essay}{Essay[..300]}{ending}])", device).Context("Read Comment");
        var player = Read("one");
        var pages = new Stack<ushort[]>();
        Assert.Equal(Read("two").Host.Pixels, player.Host.Pixels);
        for (int press = 0; press < presses / 2; press++)
        {
            pages.Push([.. player.Host.Pixels]);
            Assert.NotEqual(pages.Peek(), player.Tap("down").Host.Pixels);
        }

        Assert.All(pages, page => Assert.Equal(page, player.Tap("up").Host.Pixels));
        Assert.NotEqual(Read("two").Tap("right", presses).Host.Pixels, player.Tap("right", presses).Host.Pixels);
    }

    [Fact]
    public void A_page_reads_only_what_it_shows()
    {
        var player = Player.WithGame($"(;C[{string.Concat(Enumerable.Repeat(Essay, 100))}])").Wait(2).Do("context");
        long before = player.Card.BytesRead;

        Assert.InRange(player.Choose("Read Comment").Tap("right", 3).Card.BytesRead - before, 1, 10_000);
    }

    [Fact]
    public void On_a_large_LCD_a_comment_is_paged_beside_the_board()
    {
        var player = Player.WithGame($"(;C[{Essay}])");

        Assert.NotEqual(player.Picture(), player.Tap("read-comment").Wait(0).Host.Pixels);
        Assert.Equal("board", player.State.Screen);
    }

    private static Player Keys(Player player, string text)
    {
        foreach (var rune in text.EnumerateRunes())
        {
            player.Plugin.Remote.Key(rune.Value);
        }

        return player;
    }
}
