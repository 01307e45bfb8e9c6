namespace Goban.Tests.Ui;

public class EveryDeviceTests
{
    private const string Games = "(;SZ[9]PB[One]C[Start](;B[cc]C[Left];W[dd])(;B[gg]))(;SZ[9];B[ee])";

    // Lists of data, whose rows are not functions of their own.
    private static readonly string[] Lists = ["/sgf", "Games", "Variations", "Text Encoding", "On the Board", "In Tree Mode", "In Menus", "On the Keyboard"];

    public static TheoryData<string> Devices => [.. Player.Devices];

    [Theory]
    [MemberData(nameof(Devices))]
    public void Each_item_is_reached_and_each_screen_is_left_with_the_buttons_alone(string device)
    {
        var reached = new List<string>();

        Explore(Player.WithGame(Games, device).Tap("menu"), [], reached);

        Assert.Superset(
            new HashSet<string> { "Start", "Round", "Volume", "Zoom Level", "In Menus", "Label Mode", "Resign", "Move Stone", "Autoplay", "Next Game", "Quit" },
            reached.ToHashSet());
    }

    [Theory]
    [MemberData(nameof(Devices))]
    public void A_game_is_played_and_walked_with_the_buttons_alone(string device)
    {
        var player = Player.WithGame("(;SZ[9])", device).PlayAt("cc gg cg");

        Assert.Equal("cc / gg", player.Tap("undo").Stones());
        _ = player.Can("back") ? player : player.Tap("mode");
        Assert.Equal(0, player.Tap("back", 2).State.Move);
        Assert.Equal(1, player.Tap("forward").State.Move);
    }

    [Theory]
    [InlineData("odroid-go", 1)]
    [InlineData("recorder", 2)]
    [InlineData("ipod-4g", 3)]
    [InlineData("sansa-e200", 4)]
    public void Random_steps_on_a_card_that_comes_and_goes_never_throw(string device, int seed)
    {
        var random = new Random(seed);
        var player = Player.WithGame(Games, device);
        string[] buttons = player.Keymap.ButtonNames();
        string[] texts = ["", "3", "-1", "6.5", "é]\\", "2026-02-30", "/", "B+", "1:2:3", "Off"];
        for (int step = 0; step < 1500; step++)
        {
            player = player.Plugin.IsRunning ? player : player.Restart();
            var state = player.State;
            int dice = random.Next(100);
            _ = dice < 25 && state.Items.Length > 0 ? player.Plugin.Remote.Choose(random.GetItems(state.Items, 1)[0])
                : dice < 35 ? player.Plugin.Remote.Type(random.GetItems(texts, 1)[0])
                : dice < 42 ? player.Plugin.Remote.Do("menu")
                : dice < 45 ? player.Wait(3)
                : dice < 50 ? player.Hold(random.GetItems(buttons, 1)[0])
                : (object)player.Press(string.Join('+', random.GetItems(buttons, dice < 60 ? 2 : 1)));
            if (step % 100 is 80 or 95)
            {
                (step % 100 == 80 ? (Action)player.Card.PullOut : player.Card.PutBack)();
            }

            Assert.Empty(player.Card.Misuses);
        }
    }

    // The player is in the menu that the path leads to.
    private static void Explore(Player player, string[] path, List<string> reached)
    {
        string title = player.State.Title;
        foreach (string label in player.State.Items)
        {
            // What was chosen before may have moved on to where this item is not offered.
            player = player.State.Items.Contains(label) ? player : Player.WithGame(Games, player.Keymap.Name).Menu(path);
            reached.Add(label);
            var state = player.Pick(label).State;
            if (state.Screen == "menu" && state.Title != title && label != "Done" && !Lists.Contains(state.Title))
            {
                Explore(Player.WithGame(Games, player.Keymap.Name).Menu([.. path, label]), [.. path, label], reached);
            }

            if (label != "Quit")
            {
                Leave(player, title, path);
            }
        }
    }

    private static void Leave(Player player, string title, string[] path)
    {
        if (player.State.Screen != "board" && player.State.Title != title)
        {
            string left = player.State.Title;
            Assert.NotEqual(left, player.Tap("cancel").State.Title);
        }

        if (player.State.Title != title)
        {
            player.Menu(path);
        }
    }
}
