using System.Text.Json;
using Goban.Engine;
using Goban.Rules;
using Goban.Tests.Rules;
using static Goban.Tests.Rules.BoardDiagram;

namespace Goban.Tests.Engine;

/// <summary>In these diagrams a stone in lower case is dead.</summary>
public sealed class CountingTests
{
    private const string Invaded = """
        . . . X O . . . .
        . o X X O . O . .
        . X . X O . O x .
        . . X X O . O x .
        . . X O O O . O .
        . . X X O . . O .
        . X . X O . O . .
        . . X X O . . O .
        . . . X O . . . .
        """;

    [Theory]
    [InlineData(Invaded)]
    [InlineData("""
        . O . O X . . . .
        O O O O X . . . .
        X X X X X . . . .
        """)]
    [InlineData("""
        . o o X . . . . .
        o o o X . . . . .
        X X X X . . . . .
        """)]
    [InlineData("""
        . X . o X . . . .
        o o o o X . . . .
        X X X X X . . . .
        """)]
    [InlineData("""
        . X X X . O X . .
        O O O O O O X . .
        X X X X X X X . .
        """)]
    [InlineData("""
        O . X X X X . O X
        O O O O O O O O X
        X X X X X X X X X
        """)]
    [InlineData("""
        . O . X . X O . .
        O O O X X X O . .
        X X X O O O O . .
        . . X O . . . . .
        """)]
    [InlineData("""
        . X O . X O . . .
        . X O . X O . . .
        . X O O X O . . .
        . X X O X O . . .
        . . X X O O . . .
        """)]
    [InlineData("""
        . X X . O . X . .
        O X O O O . X . .
        O O O X X X X . .
        X X X X . . . . .
        """)]
    [InlineData("""
        . x . x . x . . .
        O O x x x O O O O
        . O O O O O . . .
        . . X O . . . . .
        """)]
    public void Dead_stones_are_found_and_a_seki_is_spared(string top)
    {
        string diagram = Completed(top);
        foreach (string seen in new[] { diagram, Swapped(diagram) })
        {
            var board = Parse(seen);
            var engine = Engines.On(board);

            engine.StartCount();
            engine.Finish();

            Assert.Equal(seen, board.Draw(point => (engine.IsDead(point) ? ".xo" : ".XO")[(int)board.Stones[point]]));
        }
    }

    [Fact]
    public void The_estimate_of_a_finished_game_is_its_result()
    {
        var board = Parse(Invaded);
        var engine = Engines.On(board, komi: 13);
        int margin = engine.Count(board).Margin;

        foreach (Stone toPlay in new[] { Stone.Black, Stone.White })
        {
            engine.StartEstimate(toPlay);
            engine.Finish();

            Assert.Equal(margin, engine.Lead);
            Assert.InRange(engine.Owner(At("bb")), Opponent.Sure / 2, Opponent.Sure);
            Assert.InRange(engine.Owner(At("ii")), -Opponent.Sure, -Opponent.Sure / 2);
        }
    }

    [Theory]
    [InlineData(9)]
    [InlineData(13)]
    [InlineData(19)]
    public void An_opening_with_fair_komi_is_estimated_as_close(int size)
    {
        var board = Empty(size, size);
        var engine = Engines.On(board, komi: 14);
        for (int moves = 0; moves < 4; moves++)
        {
            Stone colour = moves % 2 == 0 ? Stone.Black : Stone.White;
            engine.StartEstimate(colour);
            engine.Finish();

            Assert.InRange(engine.Lead, -12, 12);
            engine.Play(colour, Handicap.PointOf(size, size, 4, moves));
        }
    }

    [Theory]
    [InlineData(9)]
    [InlineData(19)]
    public void More_handicap_stones_give_a_larger_estimate(int size)
    {
        int[] leads = [.. new[] { 2, 4, 9 }.Select(stones =>
        {
            var board = Empty(size, size);
            Enumerable.Range(0, stones).ToList().ForEach(index => board.Stones[Handicap.PointOf(size, size, stones, index)] = Stone.Black);
            var engine = Engines.On(board, komi: 1);
            engine.StartEstimate(Stone.White);
            engine.Finish();
            return engine.Lead;
        })];

        Assert.True(leads[0] > 0 && leads[1] > leads[0] && leads[2] > leads[1], string.Join(' ', leads));
    }

    [SkippableFact]
    public void Most_finished_boards_from_a_server_are_entirely_right()
    {
        Skip.IfNot(Repository.HasShared, Repository.NoShared);

        int right = File.ReadLines(Repository.Shared("games/finished.jsonl")).Select(line => JsonSerializer.Deserialize<JsonElement>(line)).Count(line =>
        {
            var board = Empty(line.GetProperty("size").GetInt32(), line.GetProperty("size").GetInt32());
            Points(line, "black").ForEach(point => board.Stones[point] = Stone.Black);
            Points(line, "white").ForEach(point => board.Stones[point] = Stone.White);
            var engine = Engines.On(board);
            engine.StartCount();
            engine.Finish();
            return board.Points().Where(engine.IsDead).ToHashSet().SetEquals(Points(line, "dead"));
        });

        Assert.InRange(right, 34, 42);

        static List<int> Points(JsonElement line, string key) => [.. line.GetProperty(key).EnumerateArray().Select(name => At(name.GetString()!))];
    }

    /// <summary>Extends the last row's stones downwards, so that the rest of a 9x9 board is plainly alive.</summary>
    private static string Completed(string top)
    {
        string[] rows = top.Split('\n');
        string rest = rows[^1].Contains('O') ? ". . X O . . . . ." : ". . . . . . . . .";
        return string.Join('\n', rows.Concat(Enumerable.Repeat(rest, 9 - rows.Length)));
    }

    private static string Swapped(string diagram) => string.Concat(diagram.Select(symbol => "XOxo".IndexOf(symbol) is >= 0 and int at ? "OXox"[at] : symbol));
}
