using Goban.Platform;
using Goban.Ui;

namespace Goban.Tests.Game;

/// <summary>Random use of every screen while the card comes, goes and fills up.</summary>
public class MonkeyTests
{
    private static readonly string[] Actions = "play play play forward forward back up down left right next-variation undo redo cancel start end".Split(' ');
    private static readonly string[] Texts = ["", "7", "-1", "9x13", "99999999999", "é]碁\\", "other", "../x", "B+R", new string('w', 4000)];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, int.TryParse(Environment.GetEnvironmentVariable("GOBAN_MONKEYS"), out int count) ? count : 23)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Nothing_throws_and_power_on_shows_the_same_game(int seed)
    {
        var random = new Random(seed);
        var card = new TestCard()
            .With("/sgf/small.sgf", ModelNode.Generate(random, 30) + ModelNode.Generate(random, 10))
            .With("/sgf/large.sgf", ModelNode.Generate(random, 2500));
        int spare = seed % 3 == 0 ? MemoryGrant.Full : 0;
        var player = new Player(card, Player.Devices.ElementAt(seed % Player.Devices.Count()), seed % 2 == 0 ? "/sgf/small.sgf" : "/sgf/large.sgf", spareBytes: spare);

        for (int round = 0; round < 4; round++)
        {
            for (int step = 0; step < 150; step++)
            {
                Act(player, random);
            }

            player.Card.PutBack();
            player.Card.Capacity = long.MaxValue;
            player.Do("menu").Do("cancel").Wait(3).Menu("Context Menu", "Play Mode").Wait(20);
            string before = Describe(player.State);
            Assert.Empty(player.Card.Misuses);
            player = player.Restart();
            Assert.DoesNotContain("record of", player.TakeNotices());
            Assert.Equal(before, Describe(player.State));
        }
    }

    private static string Describe(Snapshot state) =>
        $"{state.File} {state.Unsaved} game {state.Game} move {state.Move} {string.Join(' ', state.Black)} / {string.Join(' ', state.White)} {state.Comment}";

    private static void Act(Player player, Random random)
    {
        // With spare memory, idle turns read ahead.
        for (int turns = 0; player.Host.SpareBytes > 0 && turns < 20; turns++)
        {
            player.Plugin.Poll();
        }

        Snapshot state = player.State;
        string[] items = [.. state.Items.Except(["Quit", "Idle Autosave Time", "Idle Poweroff Time"])];
        int dice = random.Next(100);
        if (dice < 3)
        {
            Action[] faults = [player.Card.PullOut, () => player.Card.Capacity = player.Card.Used + random.Next(3000)];
            faults[random.Next(2)]();
        }
        else if (dice < 10)
        {
            player.Card.PutBack();
            player.Card.Capacity = long.MaxValue;
        }
        else if (dice < 16)
        {
            player.Wait(random.Next(8) == 0 ? 31 : 1.5);
        }
        else if (state.Screen == "field" && dice < 60)
        {
            player.Type(Texts[random.Next(Texts.Length)]);
        }
        else if (state.Screen == "menu")
        {
            player.Plugin.Remote.Do(items.Length == 0 || dice < 25 ? "cancel" : "down");
            player.Plugin.Remote.Choose(items.Length == 0 || dice < 25 ? "" : items[random.Next(items.Length)]);
        }
        else if (state.Screen == "board" && dice < 45)
        {
            player.Do(dice < 36 ? "menu" : "context");
        }
        else
        {
            player.Do(Actions[random.Next(Actions.Length)]);
        }
    }
}
