using Goban.Tests.Ui;

namespace Goban.Tests.Study;

public class ReviewScheduleTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_failed_problem_comes_back_at_growing_intervals_across_power_cycles(bool isFolder)
    {
        TestCard card = isFolder ? new TestCard().WithFolder("/sgf/easy", 60) : new TestCard().With(Books.Path, Books.Of(60));
        Player player = new Player(card).InBook(isFolder ? "easy/" : "ladders").Play("dd").Context("Next Problem");
        var posed = new List<int>();
        while (posed.Count < 60)
        {
            player = posed.Count % 3 == 0 ? player.Wait(2).Restart() : player;
            posed.Add(player.Number());
            player.Solve();
        }

        Assert.Equal([3, 10, 23, 48], Enumerable.Range(0, 60).Where(index => posed[index] == 1));
        Assert.Equal(Enumerable.Range(2, 56), posed.Where(number => number != 1));
    }

    [Theory]
    [InlineData("odroid-go")]
    [InlineData("sansa-clip")]
    public void Failing_again_starts_the_intervals_afresh(string device)
    {
        Player player = Start(20, device).PlayAt("ee cc").Tap("forward").Solve(3);
        Assert.StartsWith("Once more", player.State.Notice);

        player.PlayAt("cc").Tap("forward").Solve(6);
        Assert.Equal(1, player.Number());
        Assert.Equal(1, player.PickFromMenu("Context Menu", "Show Solution").PickFromMenu("Context Menu", "Next Problem").Solve(3).Number());
    }

    [Fact]
    public void Passing_a_problem_over_is_no_try_and_postpones_one_that_came_back()
    {
        Player player = Start(20).Play("dd");

        Assert.Equal([2, 3, 4, 5, 6], Enumerable.Range(0, 5).Select(_ => player.Context("Next Problem").Number()));
        Assert.Equal(1, player.Solve(3).Number());
        Assert.Equal((9, 1), (player.Context("Next Problem").Number(), player.Solve(3).Number()));
        Assert.Equal(11, player.Context("Previous Problem").Number());
    }

    [Fact]
    public void What_is_still_failed_comes_back_once_before_the_book_ends()
    {
        Player player = Start(3).Solve().Play("dd").Context("Next Problem").Solve();

        Assert.Equal(2, player.Number());
        Assert.EndsWith("No more problems in this folder", player.Context("Next Problem").State.Notice);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_failed_problem_comes_back_although_its_file_was_renamed_meanwhile(bool isFolder)
    {
        Player player = isFolder ? new Player(new TestCard().WithFolder("/sgf/easy", 9)).InBook("easy/") : Start(9);
        player.Play("dd").Menu("Open").Context("Rename").Type("a").Do("cancel", 3);

        Assert.Equal(1, player.Context("Next Problem").Solve(3).Number());
    }

    [Fact]
    public void A_failed_problem_whose_file_has_gone_is_dropped()
    {
        Player player = new Player(new TestCard().WithFolder("/sgf/easy", 9)).InBook("easy/").Play("dd").Context("Next Problem").Solve(2);
        player.Card.Remove("/sgf/easy/p1.sgf");

        Assert.Equal(5, player.Solve().Number());
    }

    [Fact]
    public void The_book_goes_on_however_many_are_failed()
    {
        TestCard card = Enumerable.Range(1, 60).Aggregate(new TestCard(), (card, number) => card.With($"/sgf/easy/{new string('x', 90)}{number}.sgf", Books.Problem(number)));
        Player player = new Player(card).InBook("easy/");
        var posed = new HashSet<int>();
        for (int count = 0; count < 60; count++)
        {
            posed.Add(player.Number());
            player.Play("dd").Context("Next Problem");
        }

        Assert.Equal(Enumerable.Range(1, 32), posed.Order());
    }

    private static Player Start(int problems, string device = Player.DefaultDevice) => new Player(new TestCard().With(Books.Path, Books.Of(problems)), device).InBook("ladders");
}
