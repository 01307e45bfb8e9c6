using Goban.Simulator.Starter;
using Goban.Simulator.Storage;

namespace Goban.Tests.Starter;

public sealed class StarterGamesTests : IDisposable
{
    private readonly Desk _desk = new();

    public StarterGamesTests() => StarterGames.AddTo(CardLayout.Make(_desk.Card));

    public void Dispose() => _desk.Dispose();

    [Fact]
    public void The_tutorial_of_a_new_card_opens_as_a_lesson_that_a_wrong_stone_does_not_derail()
    {
        var states = _desk.Script("""
            open /sgf/tutorial.sgf
            state
            cursor aa
            do play
            do forward
            state
            """);

        Assert.EndsWith("Next: press Start", states[0].Text("comment"));
        Assert.Contains("Play on the triangle", states[1].Text("comment"));
        Assert.False(states[1].Flag("unsaved"));
    }
}
