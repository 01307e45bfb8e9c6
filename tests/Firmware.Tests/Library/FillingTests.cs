using Goban.Platform;
using Goban.Tests.Text;
using Goban.Tests.Ui;

namespace Goban.Tests.Library;

/// <summary>Lists that are filled in from the card after the press.</summary>
public class FillingTests
{
    private static readonly string[] Players = ["Go", "Honinbo Shusaku", "本因坊秀策", "A player with a name far too long for one line of any LCD"];

    private static readonly string[][] Ways = [["Review", "Games"], ["Review", "Variations"], ["Game Info"], ["Open"], ["Options", "Controls", "On the Board"]];

    [Theory]
    [InlineData("odroid-go")]
    [InlineData("gigabeat")]
    [InlineData("ipod-4g")]
    [InlineData("sansa-clip")]
    public void At_rest_a_list_looks_as_if_painted_afresh_and_the_same_with_and_without_spare_memory(string device)
    {
        var lean = Start(device, 0);
        var full = Start(device, MemoryGrant.Full);
        var random = new Random(1);
        foreach (string[] way in Ways)
        {
            foreach (Player player in new[] { lean, full })
            {
                player.Do("menu");
                foreach (string label in way)
                {
                    player.Plugin.Remote.Select(label);
                    Rest(player).Tap("play");
                }
            }

            for (int press = 0; press < 14; press++)
            {
                Assert.True(Rest(lean).Host.Pixels.SequenceEqual(Rest(full).Host.Pixels), $"{way[^1]} differs after {press} presses");
                string action = random.GetItems<string>(["down", "down", "up", "forward", "forward", "back"], 1)[0];
                action = lean.Can(action) ? action : "down";
                lean.Tap(action);
                full.Tap(action);
            }

            ushort[] filled = [.. Rest(lean).Host.Pixels];
            lean.Plugin.Remote.Notify("Over the list");
            Assert.True(filled.SequenceEqual(lean.Wait(30).Host.Pixels), $"{way[^1]} differs when painted again");
            Rest(full.Wait(30));
        }
    }

    [Fact]
    public void A_notice_stays_on_top_of_a_list_that_is_being_filled()
    {
        static ushort[] Foot(params string[] way)
        {
            var player = Start("odroid-go", 0).Menu(way);
            player.Plugin.Remote.Notify("Over the list");
            return player.Host.Pixels[^(320 * 20)..];
        }

        Assert.Equal(Foot("Options"), Foot("Open"));
    }

    [Fact]
    public void A_game_can_be_chosen_before_its_row_is_read()
    {
        var player = Start("odroid-go", 0).Menu("Review");
        player.Plugin.Remote.Select("Games");

        Assert.True(player.Tap("play").Tap("down").Plugin.IsBusy);
        Assert.Equal(2, player.Tap("play").State.Game);
    }

    private static Player Start(string device, int spareBytes)
    {
        string fork = string.Concat(Enumerable.Range(0, 19).Select(line => $"(;B[a{(char)('a' + line)}]C[{Players[line * line % 7 % 4]}])"));
        string[] games = [.. Enumerable.Range(0, 40).Select(number => $"(;CA[UTF-8]PB[{Players[number % 4]}]PW[{Players[(number / 3) % 4]}]EV[{Players[3]}]PC[{Players[2]}]DT[2024]{fork})")];
        var card = new TestCard().WithTextFiles().With("/sgf/all.sgf", string.Concat(games));
        foreach (var (number, game) in games.Index())
        {
            card.With($"/sgf/{Players[number % 4]} {number}.sgf", game);
        }

        return Rest(new Player(card, device, "/sgf/all.sgf", spareBytes: spareBytes).Wait(30));
    }

    private static Player Rest(Player player)
    {
        while (player.Plugin.Poll() == 0)
        {
        }

        return player;
    }
}
