namespace Goban.Tests.Study;

/// <summary>Problems for tests. Each is named by its number, is solved at <c>cc</c> and is failed at <c>dd</c>.</summary>
internal static class Books
{
    public const string Path = "/sgf/problems/ladders.sgf";

    public static string Problem(int number) => $"(;SZ[9]GN[Ladders {number}]AB[ba]AW[ca]C[Black to play {number}](;B[cc]C[RIGHT])(;B[dd];W[cc]))";

    public static string Of(int count) => string.Concat(Enumerable.Range(1, count).Select(Problem));

    public static TestCard WithFolder(this TestCard card, string folder, int count) =>
        Enumerable.Range(1, count).Aggregate(card, (_, number) => card.With($"{folder}/p{number}.sgf", Problem(number)));

    public static Player InBook(this Player player, string label) => player.Menu("Study", "Problem Books", label);

    /// <summary>The number of the problem on the board, which must be at its start.</summary>
    public static int Number(this Player player) => int.Parse(player.State.Comment.Split(' ')[^1], System.Globalization.CultureInfo.InvariantCulture);

    public static Player Solve(this Player player, int times = 1) => Enumerable.Range(0, times).Aggregate(player, (_, _) => player.Play("cc").Do("forward"));

    /// <summary>What Problem Books lists, as in <c>ladders 2/5, easy/ 0/3</c>.</summary>
    public static string Shelf(this Player player)
    {
        var state = player.Menu("Study", "Problem Books").State;
        player.Do("cancel", 3);
        return string.Join(", ", state.Items.Zip(state.Details, (item, details) => $"{item} {details}"));
    }
}
