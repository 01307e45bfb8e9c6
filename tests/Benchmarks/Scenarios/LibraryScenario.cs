using System.Text;
using Goban.Benchmarks.Inputs;
using Goban.Tests.Support;
using Goban.Widgets;

namespace Goban.Benchmarks.Scenarios;

/// <summary>The browser on files of every kind, some large and some damaged. No slice of reading them may keep a button waiting.</summary>
internal static class LibraryScenario
{
    public static void Run(Bench bench)
    {
        var random = new Random(1);
        string game = Games.Record(Games.Moves(Games.Length));
        string names = $"PB[{Prose.Chinese(3, random)}]PW[{Prose.Chinese(3, random)}]EV[{Prose.Chinese(30, random)}]DT[2024-05-01]RE[W+R]";
        string tygem = $"\\HS\n\\[GAMEBLACKNAME={Prose.Chinese(3, random)} (9D)\\]\n\\[GAMEWHITENAME=guest (8D)\\]\n\\[GAMEDATE=2016- 3-26-17-29-29\\]\n"
            + "\\[GAMEINFOMAIN=GBKIND:3,GTYPE:0,GCDT:0,GTIME:1200-30-3,GRLT:3,ZIPSU:0,DUM:0,GONGJE:65,TCNT:211,AUSZ:0\\]\n\\HE\n\\GS\nINI 0 1 0 &4\nSTO 0 2 1 15 3\n\\GE\n";
        var card = new TestCard
        {
            ["/sgf/chinese.sgf"] = Prose.Gbk.GetBytes(game.Replace("PB[Black]", names)),
            ["/sgf/dictionary.sgf"] = bench.Dictionary,
            ["/sgf/noise.sgf"] = random.GetItems<byte>([.. Enumerable.Range(0, 256).Select(value => (byte)value)], 100_000),
            ["/sgf/tygem.gib"] = Prose.Gbk.GetBytes(tygem),
            ["/sgf/unicode.sgf"] = Encoding.Unicode.GetBytes(game),
        }
            .With("/sgf/collection.sgf", string.Concat(Enumerable.Repeat(game, 100)) + "(;PB[Needle])")
            .With("/sgf/crowded.sgf", Games.Record(Games.Moves(700, 52), 52))
            .With("/sgf/cut.sgf", "(;C[" + Prose.Of(200_000, random))
            .With("/sgf/game.sgf", game)
            .With("/sgf/pandanet.ugf", "[Header]\nSize=19\nDate=2024/05/01\nWinner=B,2.5\nPlayerB=anna,3d\nPlayerW=ben,4d\n[Data]\nQD,B1,1,0\n")
            .With("/sgf/wbaduk.ngf", "Rated game\n19\nben 4D*\nanna 3D*\nwww\n0\n0\n6\n20240501 [12:00]\n5\nBlack wins by resignation!\n1\nPMABBREER\n")
            .WithFonts();
        Handheld device = bench.Insert(card);
        device.Menu("Open");
        bench.Finish();
        foreach (string item in device.Items)
        {
            device.Select(item);
            bench.Finish();
        }

        device.Do("context");
        Check.That(device.TryChoose("Search"), "the browser has no search");
        device.Submit("needle");
        bench.Finish();
        Check.That(device.Screen is ListScreen && device.Items is ["collection.sgf"], "the search did not find the last game of the collection");
    }
}
