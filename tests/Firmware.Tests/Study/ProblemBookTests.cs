using Goban.Game;
using Goban.Platform;
using Goban.Tests.Ui;
using Goban.Ui;

namespace Goban.Tests.Study;

public class ProblemBookTests
{
    private const string Game = "(;PB[Ann]PW[Bob]RE[B+R];B[pd];W[dd])";
    private const string Variations = "(;SZ[9]C[Book](;AB[aa]C[Number 1];B[cc])(;AB[ab]C[Number 2];B[cc])(;AB[ac]C[Number 3];B[cc]))";

    public static TheoryData<string> Devices => [.. Player.Devices];

    [Theory]
    [InlineData(0)]
    [InlineData(1_500_000)]
    public void Collections_and_folders_of_problems_are_listed_and_games_are_not(int spareBytes)
    {
        TestCard card = new TestCard().With("/sgf/problems/net 10.sgf", Books.Of(2)).With("/sgf/problems/net 9.sgf", Books.Of(300)).With("/sgf/problems/lone.sgf", Books.Of(1))
            .With("/sgf/problems.sgf", Variations).With("/sgf/games.sgf", Game + Game).With("/sgf/empty.sgf", "").With("/sgf/club/a.sgf", Game).With("/sgf/club/b.sgf", Game)
            .WithFolder("/sgf/guru/easy", 70).With("/sgf/guru/easy/readme.txt", "text").WithFolder("/tsumego", 3).WithFolder("/sgf/recovered", 2);

        Assert.Equal("net 9 0/300, net 10 0/2, problems 0/3, guru/easy/ 0/70, tsumego/ 0/3", new Player(card, spareBytes: spareBytes).Shelf());
    }

    [Fact]
    public void Single_problems_do_not_hide_the_collections_beside_them_nor_games_the_starter_problems()
    {
        TestCard card = new TestCard().With("/sgf/problems/a.sgf", Books.Of(2)).WithFolder("/sgf/problems", 40).With("/sgf/problems/z.sgf", Books.Of(3));
        card = Enumerable.Range(0, 210).Aggregate(card, (_, number) => card.With($"/sgf/game{number}.sgf", Game)).With("/sgf/problems.sgf", Variations);

        Assert.Matches(@"^problems/ 0/4\d, a 0/2, z 0/3, problems 0/3$", new Player(card).Shelf());
    }

    [Fact]
    public void A_card_without_books_has_an_empty_list() => Assert.Equal("", new Player().Shelf());

    [Theory]
    [InlineData("odroid-go", "Solved")]
    [InlineData("sansa-clip", "No. 2 ✓")]
    public void A_book_is_opened_solved_left_and_taken_up_again_with_the_buttons(string device, string label)
    {
        Player player = new Player(new TestCard().With(Books.Path, Books.Of(5)), device).PickFromMenu("Study", "Problem Books").Wait(1).Pick("ladders");

        Assert.Equal("right", player.PlayAt("cc").Tap("forward").PlayAt("cc").State.Verdict);
        Assert.Equal(label, player.State.Tool);
        Assert.Equal(3, player.Tap("forward").Number());

        player = player.Menu("New", "Start").Wait(2).Restart();
        Assert.Equal("ladders 2/5", player.Shelf());
        Assert.Equal((3, "open"), (player.PickFromMenu("Study", "Problem Books").Wait(1).Pick("ladders").Number(), player.State.Verdict));
        Assert.Equal(2, player.PickFromMenu("Context Menu", "Previous Problem").Number());
    }

    [Fact]
    public void A_small_LCD_is_told_the_name_and_the_tally()
    {
        Player player = new Player(new TestCard().With(Books.Path, Books.Of(5)), "sansa-clip").InBook("ladders").Solve();

        Assert.Equal(("Ladders 2: Black to play\n1/5 solved", "No. 2"), (player.State.Notice, player.State.Tool));
    }

    [Fact]
    public void A_folder_is_taken_up_where_it_was_left_even_if_that_file_has_gone()
    {
        Player player = new Player(new TestCard().WithFolder("/sgf/easy", 12)).InBook("easy/").Solve(9).Menu("New", "Start");

        Assert.Equal(("easy/ 9/12", 10), (player.Shelf(), player.InBook("easy/").Number()));

        player = player.Menu("New", "Start").Wait(2).Restart();
        player.Card.Remove("/sgf/easy/p10.sgf");
        player.Card.Remove("/sgf/easy/p1.sgf");

        Assert.Equal(("easy/ 8/10", 11), (player.Shelf(), player.InBook("easy/").Number()));
    }

    [Fact]
    public void Previous_Problem_goes_back_through_variations_games_and_files()
    {
        TestCard card = new TestCard().With("/sgf/p/a.sgf", Books.Problem(7) + Variations).With("/sgf/p/b.sgf", Books.Problem(8) + Books.Problem(9));
        Player player = new Player(card, path: "/sgf/p/b.sgf").Menu("Study", "Problem Mode").Context("Next Problem");

        Assert.Equal([8, 3, 2, 1, 7, 7], Enumerable.Range(0, 6).Select(_ => player.Context("Previous Problem").Number()));
        Assert.Contains("first problem", player.State.Notice);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1_500_000)]
    public void A_count_that_is_lost_is_made_again_from_what_was_solved(int spareBytes)
    {
        TestCard card = new TestCard().With(Books.Path, Books.Of(140)).WithFolder("/sgf/easy", 40).With("/sgf/problems.sgf", Variations);
        Player player = new Player(card, spareBytes: spareBytes).InBook("ladders").Solve(133).InBook("easy/").Solve(30).InBook("problems").Solve(2);
        const string Counted = "ladders 133/140, problems 2/3, easy/ 30/40";
        Assert.Equal(Counted, player.Shelf());

        player = player.Wait(2).Restart();
        player.Card.Paths.Where(path => path.StartsWith(BookRecord.Folder, StringComparison.Ordinal)).ToList().ForEach(player.Card.Remove);

        Assert.Equal(Counted, player.Shelf());
    }

    [Fact]
    public void Rename_keeps_what_was_solved_and_the_old_name_starts_afresh()
    {
        Player player = new Player(new TestCard().With(Books.Path, Books.Of(5))).InBook("ladders").Solve(2).Menu("Open").Context("Rename").Type("steps").Do("cancel", 3);
        player.Card.With(Books.Path, Books.Of(5));

        Assert.Equal("ladders 0/5, steps 2/5", player.Shelf());
        Assert.Equal(3, player.InBook("steps").Number());
        Assert.EndsWith("(solved before)", player.Context("Previous Problem").State.Notice);
        Assert.DoesNotContain("solved before", player.InBook("ladders").State.Notice);
    }

    [Fact]
    public void A_file_of_a_folder_stays_solved_under_its_new_name_and_a_deleted_one_is_forgotten()
    {
        Player player = new Player(new TestCard().WithFolder("/sgf/easy", 4)).InBook("easy/").Solve(2);
        player.Open("/sgf/easy/p1.sgf").Menu("Open").Context("Rename").Type("first").Do("cancel", 3);
        player.Open("/sgf/easy/p2.sgf").Menu("Open").Context("Delete", "Yes").Do("cancel", 3);
        player.Card.WithFolder("/sgf/easy", 2);

        Assert.Equal("easy/ 1/5", player.Shelf());
        Assert.EndsWith("(solved before)", player.Open("/sgf/easy/first.sgf").Menu("Study", "Problem Mode").State.Notice);
    }

    [Fact]
    public void A_rename_that_is_cut_anywhere_and_repeated_gives_the_same_seeds()
    {
        for (int operation = 0, operations = 1; operation < operations; operation++)
        {
            var card = new TestCard();
            SolvedProblems solved = On(card);
            int seed = solved.SeedOf("/a.sgf");
            solved.Rename("/a.sgf", "/b.sgf");
            int start = card.Operations;
            card.CutPowerAfter(operation, operation);
            bool wasCut = Record.Exception(() => solved.Rename("/b.sgf", "/c.sgf")) is CardException;
            operations += wasCut ? 1 : 0;

            solved = On(card.PowerCycle());
            solved.Rename("/b.sgf", "/c.sgf");
            solved.Rename("/b.sgf", "/c.sgf");

            Assert.Equal(seed, solved.SeedOf("/C.sgf"));
            Assert.DoesNotContain(seed, new[] { solved.SeedOf("/a.sgf"), solved.SeedOf("/b.sgf") });
            Assert.True(wasCut || card.Operations > start);
        }

        static SolvedProblems On(TestCard card) => new(new Card(card, new TestChecksum()));
    }

    [Fact]
    public void No_cut_while_solving_loses_an_earlier_problem_or_puts_the_tally_wrong()
    {
        HashSet<string> seen = [];
        bool wasCut = true;
        for (int operation = 0; wasCut; operation++)
        {
            Player player = new Player(new TestCard().With(Books.Path, Books.Of(3))).InBook("ladders").Solve().Wait(2);
            player.Card.CutPowerAfter(operation, operation);
            wasCut = !player.Play("cc").Card.HasPower;
            player = player.Restart();

            string tally = player.Shelf();
            seen.Add(tally);
            Assert.Equal(tally == "ladders 2/3", player.InBook("ladders").State.Notice.EndsWith("(solved before)", StringComparison.Ordinal));
            Assert.EndsWith("(solved before)", player.Context("Previous Problem").State.Notice);
        }

        Assert.Equal(["ladders 1/3", "ladders 2/3"], seen.Order());
    }

    [Theory]
    [MemberData(nameof(Devices))]
    public void The_browser_offers_Problem_Mode_in_one_gesture(string device)
    {
        Player player = new Player(new TestCard().With("/sgf/problems.sgf", Books.Of(2)), device).Menu("Open", "problems.sgf");

        Assert.EndsWith("now to start Problem Mode", player.Wait(5).State.Notice);
        Assert.Equal(("open", 0, false), (player.Tap("play").State.Verdict, player.State.Move, player.State.Unsaved));
    }

    [Fact]
    public void After_any_other_step_Play_puts_a_stone_on_a_problem_file()
    {
        Func<Player, Player>[] steps =
        [
            player => player.Cursor(player.State.Cursor),
            player => player.Press("left").Press("right"),
            player => player.Do("menu").Do("cancel"),
            player => player.Do("cancel"),
            player => player.Do("forward").Do("back"),
        ];

        Assert.All(steps, step =>
        {
            Player player = step(new Player(new TestCard().With(Books.Path, Books.Of(2))).Open(Books.Path)).Do("play");
            Assert.Equal((1, ""), (player.State.Move, player.State.Verdict));
        });
    }

    [Fact]
    public void The_offer_heads_the_menu_and_is_not_made_for_a_handicap_game()
    {
        var player = new Player(new TestCard().With("/sgf/problems.sgf", Books.Of(2)).With("/sgf/handicap.sgf", "(;HA[2]AB[dd][pp];W[pd])"));

        Assert.Equal("Problem Mode", player.Menu("Open", "problems.sgf").Do("left").Do("menu").State.Items[0]);
        Assert.Equal((1, ""), (player.Choose("Open", "handicap.sgf").Do("play").State.Move, player.State.Verdict));
    }

    [Theory]
    [InlineData("ladders")]
    [InlineData("variations")]
    [InlineData("easy/")]
    public void First_Problem_leads_back_to_those_that_were_passed_over(string book)
    {
        TestCard card = new TestCard().With(Books.Path, Books.Of(3)).With("/sgf/variations.sgf", Variations).WithFolder("/sgf/easy", 3);
        Player player = new Player(card).InBook(book).Solve().Do("next-variation");

        Assert.Equal(3, player.Number());
        Assert.Equal(1, player.Context("First Problem").Number());
        Assert.Equal(2, player.Context("Next Unsolved").Number());
    }

    [Fact]
    public void A_narrow_panel_shows_the_number_that_it_cuts_from_a_long_name()
    {
        Player player = new Player(new TestCard().WithFolder("/sgf/easy", 3), "ipod-4g").InBook("easy/").Solve().Wait(1);

        Assert.Equal(("No. 2", "1/3 ✓"), (player.State.Tool, player.Parts.Activities.Mode!.Summary));
    }
}
