using Goban.Simulator.Hardware;
using Goban.Simulator.Starter;
using Goban.Simulator.Storage;

namespace Goban.Tests.Starter;

public sealed class StarterGamesTests : IDisposable
{
    private readonly Desk _desk = new();

    public StarterGamesTests() => StarterGames.AddTo(CardLayout.Make(_desk.Card), Devices.Load(Devices.Default));

    public void Dispose() => _desk.Dispose();

    [Fact]
    public void What_the_tutorial_asks_for_has_the_result_that_it_describes()
    {
        var states = _desk.Script("""
            open /sgf/tutorial.sgf
            do forward
            cursor ed
            do play
            do forward 3
            cursor ee
            do play
            state
            do forward
            cursor fd
            do play
            do forward
            cursor ia
            do play
            state
            do forward
            do play
            state
            do forward 2
            cursor dd
            do play
            state
            do end
            state
            """);

        Assert.Equal(1, states[0].Number("capturedByWhite"));
        Assert.Equal(2 + 5, states[1].Number("capturedByBlack"));
        Assert.Contains("suicide", states[2].Text("notice"), StringComparison.OrdinalIgnoreCase);
        Assert.Matches(@"\b[Kk]o\b", states[3].Text("notice"));
        Assert.StartsWith("That is all", states[4].Text("comment"));
        Assert.False(states[4].Flag("unsaved"));
    }
}
