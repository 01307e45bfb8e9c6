using System.Text;
using Goban.Platform;
using Goban.Tests.Game;
using Goban.Tests.Text;
using Goban.Ui;

namespace Goban.Tests.Drawing;

/// <summary>A lean device and one with spare memory are used alike, at random, and nothing but their speed may differ.</summary>
public class SpareMemoryTests
{
    private const int Steps = 350;

    private const string Annotated = """
        (;CA[UTF-8]SZ[19]PB[本因坊秀策]PW[Gennan Insékï]DT[1846-09-11]EV[A match with a name far too long for one line of any menu]
        C[A well-known  game, with/without a \] and a soft\
         break.

        Ça va? 黒の耳赤の一手。白は「困った」、そして負けた。 바둑 😀 – and then a good deal more than the pane can hold, word after word after word after word after word.]
        ;B[pd]AB[kk]AW[kl]LB[kk:12][kl:3][km:b][aa:A][dd:b][jj:12][sa:碁]TR[pd][as]N[Näme]TE[1]
        (;W[dp]AB[ff][fg]AW[gf][gg]LB[ff:1][fg:40][gf:9][gg:27][hh:z][hi:5]CR[dp]SQ[ja]MA[ss]SL[dd]AR[aa:dd]C[Short.];B[pp]DD[aa:ee];W[cc]DD[]TB[ab]TW[ba]C[Three words here])
        (;W[sa]VW[aa:ss];B[as]LB[as:x])(;W[aj]C[On the edge]))
        """;

    private static readonly string[] Actions =
        "play play forward forward forward back up down left right next-variation undo redo cancel start end zoom-in zoom-out star-left star-down".Split(' ');

    private static readonly string[] Texts = ["7", "9x13", "52", "é碁]", "B+R", "some words - and more/less of them, to fill more than a line of the widest screen"];

    // A lean device refuses these, and says why.
    private static readonly string[] NeedTheEngine = ["Opponent", "9x9 vs Computer", "Play the Computer", "Auto Score", "Estimate Score", "Suggest a Move"];

    [Theory]
    [InlineData("odroid-go", MemoryGrant.Full, true, 1)]
    [InlineData("odroid-go", MemoryGrant.Full, false, 2)]
    [InlineData("odroid-go", MemoryGrant.Full / 2, true, 3)]
    [InlineData("odroid-go", 20_000, false, 4)]
    [InlineData("gigabeat", MemoryGrant.Full, true, 5)]
    [InlineData("sansa-e200", MemoryGrant.Full, true, 6)]
    [InlineData("ipod-4g", MemoryGrant.Full, true, 7)]
    [InlineData("iriver-h100", MemoryGrant.Full, false, 8)]
    [InlineData("sansa-clip", MemoryGrant.Full, true, 9)]
    [InlineData("sansa-clip", MemoryGrant.Full, false, 10)]
    public void Lean_and_full_draw_the_same_pixels_and_save_the_same_bytes(string device, int spareBytes, bool hasFonts, int seed)
    {
        var random = new Random(seed);
        string large = ModelNode.Generate(random, 2500);
        Player[] players = [Start(0), Start(spareBytes)];
        for (int step = 0; step < Steps; step++)
        {
            Action<Player> act = Pick(players[0].State, random);
            bool rests = random.Next(3) > 0;
            foreach (Player player in players)
            {
                act(player);
                Settle(player, rests);
            }

            Assert.True(players[0].Host.Pixels.AsSpan().SequenceEqual(players[1].Host.Pixels), $"The pixels differ after step {step}, on {players[0].State.Screen}");
            players = step == Steps / 2 ? [.. players.Select(player => player.Wait(3).Restart())] : players;
        }

        Array.ForEach(players, player => player.Open("/sgf/annotated.sgf").Menu("Context Menu", "Play Mode").Do("end").Context("Pass").Menu("Save"));
        Assert.NotEqual(Annotated + Annotated, players[0].Card.Text("/sgf/annotated.sgf"));
        Assert.Equal(Games(players[0]), Games(players[1]));

        Player Start(int spare)
        {
            TestCard card = new TestCard().With("/sgf/annotated.sgf", Annotated + Annotated).With("/sgf/large.sgf", large);
            return new Player(hasFonts ? card.WithTextFiles() : card, device, "/sgf/annotated.sgf", spareBytes: spare);
        }
    }

    [Fact]
    public void What_is_made_ready_while_idle_sends_nothing_and_keeps_no_host_waiting()
    {
        Player player = new Player(spareBytes: MemoryGrant.Full).Do("play").Wait(0);
        long sent = player.Host.PixelsSent;

        Assert.False(player.Plugin.IsBusy);
        Assert.Equal(0, player.Plugin.Poll());
        Settle(player, rests: true);
        Assert.Equal(sent, player.Host.PixelsSent);
    }

    private static string[] Games(Player player) =>
        [.. player.Card.Paths.Where(path => !path.StartsWith(CardPath.Private, StringComparison.Ordinal)).Order().Select(path => path + Encoding.Latin1.GetString(player.Card[path]))];

    /// <param name="rests">Whether the device is left alone until it sleeps, by when all that spare memory holds is made.</param>
    private static void Settle(Player player, bool rests)
    {
        player.Wait(0);
        for (int turns = 0; rests && player.Plugin.Poll() == 0; turns++)
        {
            Assert.True(turns < 1000, "The device does not come to rest");
        }
    }

    private static Action<Player> Pick(Snapshot state, Random random)
    {
        string[] items = [.. state.Items.Except(["", "Quit", "Idle Autosave Time", "Idle Poweroff Time"]).Except(NeedTheEngine)];
        string action = Actions[random.Next(Actions.Length)];
        action = action is "play" or "right" && state.Selected >= 0 && NeedTheEngine.Contains(state.Items.ElementAtOrDefault(state.Selected)) ? "down" : action;
        int choice = random.Next(1000);
        return (state.Screen, random.Next(100)) switch
        {
            (_, < 3) => player => player.Plugin.Remote.Open(choice % 3 == 0 ? "/sgf/large.sgf" : "/sgf/annotated.sgf"),
            (_, < 6) => player => player.Wait(choice % 4 == 0 ? 31 : 1.5),
            ("field", < 50) => player => player.Plugin.Remote.Type(Texts[choice % Texts.Length]),
            ("menu", < 55) when items.Length > 0 => player => player.Plugin.Remote.Choose(items[choice % items.Length]),
            ("menu", < 80) => player => player.Do("menu"),
            ("board", < 35) => player => player.Do(choice % 3 == 0 ? "context" : "menu"),
            _ => player => player.Do(action),
        };
    }
}
