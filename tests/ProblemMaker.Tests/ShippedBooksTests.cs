namespace Goban.Tests.ProblemMaker;

/// <summary>Checks the books that a card gets.</summary>
public class ShippedBooksTests
{
    private const int ProvedAgain = 24;

    private static readonly string Folder = Path.Join(Repository.Root, "simulator", "Starter", "problems");
    private static readonly List<Problem> All = [.. Syllabus.Books.SelectMany(book => BookFile.Read(Text(book.File)))];

    public static TheoryData<string> Books => [.. Syllabus.Books.Select(book => book.File)];

    [Fact]
    public void The_books_are_those_of_the_syllabus_and_hold_over_200_problems_with_names_of_their_own()
    {
        Assert.Equal(Syllabus.Books.Select(book => book.File), Directory.GetFiles(Folder).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        Assert.All(Syllabus.Books, book => Assert.Equal(book.Topics.Sum(topic => topic.Count), BookFile.Read(Text(book.File)).Count));
        Assert.InRange(All.Count, 200, int.MaxValue);
        Assert.Distinct(All.Select(problem => problem.Name));
    }

    [Theory]
    [MemberData(nameof(Books))]
    public void A_book_is_small_and_reads_back_as_it_was_written(string book)
    {
        Assert.InRange(Text(book).Length, 1, 32 * 1024);
        Assert.Equal(Text(book), BookFile.Write(BookFile.Read(Text(book))));
    }

    [Fact]
    public void No_two_are_the_same_when_turned_moved_or_swapped() => Assert.Distinct(All.Select(Shape));

    [Fact]
    public void No_two_differ_only_in_trifles() =>
        Assert.Empty(All.SelectMany((one, index) => All.Take(index).Where(other => Likeness.AreAlike(one, other)).Select(other => (one.Name, other.Name))));

    [Fact]
    public void A_turned_problem_with_a_stone_more_is_known_for_the_same()
    {
        Problem problem = All.First(problem => problem.Aim == Aim.Kill);
        Problem turned = problem.Turned(Symmetry.All[5]);
        turned = turned with { Start = turned.Start with { Black = turned.Start.Black | Points.Of((turned.Start.Board - turned.Start.Stones.Boxed).First) } };

        Assert.True(Likeness.AreAlike(problem, turned.Composed(1)));
    }

    [Fact]
    public void A_sample_is_proved_again_with_every_move_on_the_board()
    {
        Problem[] shuffled = [.. All];
        new Random(1).Shuffle(shuffled);

        Assert.All(shuffled[..ProvedAgain], problem => Assert.True(new Composer(problem, problem.Judge()).Confirms(isEverywhere: true), problem.Name));
    }

    [Fact]
    public void A_problem_that_lacks_a_right_move_is_not_confirmed()
    {
        Problem problem = All.First(problem => problem.Lines.Count(line => line.IsRight) > 1);
        problem = problem with { Lines = problem.Lines[1..] };

        Assert.False(new Composer(problem, problem.Judge()).Confirms(isEverywhere: true));
    }

    [Theory]
    [MemberData(nameof(Books))]
    public void Problem_Mode_plays_every_line_to_its_verdict(string book)
    {
        Player player = Player.WithGame(Text(book)).Wait(1).Menu("Study", "Problem Mode");
        foreach (Problem problem in BookFile.Read(Text(book)))
        {
            Assert.Equal((problem.Aim.Statement, "open"), (player.State.Comment, player.State.Verdict));
            Assert.Contains(problem.Lines, line => line.IsRight);
            Assert.Contains(problem.Lines, line => !line.IsRight);
            Walk(player, problem.Start, problem.Lines);
            player.Context("Next Problem");
        }
    }

    [SkippableFact]
    public void GNU_Go_agrees_with_a_sample_and_objects_to_a_wrong_answer()
    {
        string? program = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Append("/usr/games")
            .Select(folder => Path.Join(folder, "gnugo")).FirstOrDefault(File.Exists);
        Skip.If(program == null && !Repository.InCi, "GNU Go is not installed");
        using var opinion = new SecondOpinion(program ?? "gnugo");
        Problem problem = All.First(problem => problem.Aim == Aim.Live);

        Assert.Empty(All.Where((_, index) => index % 10 == 0).SelectMany(opinion.Objections));
        Assert.Single(opinion.Objections(problem with { Lines = [new Line(problem.Lines[^1].Point, [], Line.Right)] }));
    }

    [Theory]
    [InlineData("(;SZ[9]C[Black to live];B[aa]", "not closed")]
    [InlineData("(;SZ[9]C[Black to live];B[zz])", "'zz' is no point")]
    [InlineData("(;SZ[19]C[Black to live])", "up to 15x15")]
    [InlineData("(;SZ[9];B[aa])", "no statement")]
    [InlineData(";B[aa]", "does not start")]
    public void A_file_that_is_no_book_is_refused_with_the_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => BookFile.Read(text)).Message);

    private static string Text(string book) => File.ReadAllText(Path.Join(Folder, book));

    private static void Walk(Player player, Position position, Line[] lines)
    {
        foreach (Line line in lines)
        {
            Line last = line.Next.SingleOrDefault() ?? line;
            Position next = last == line ? position.Play(line.Point) : position.Play(line.Point).Play(last.Point);
            var state = player.Play(Position.NameOf(line.Point)).State;

            Assert.Equal(!line.IsRight ? "wrong" : last.Next.Length == 0 ? "right" : "open", state.Verdict);
            Assert.Equal(last.Comment.Replace(Line.Right, "", StringComparison.Ordinal).Trim(), state.Comment);
            Assert.Equal((next.Black, next.White), (Points.Of(state.Black.Select(Position.PointOf)), Points.Of(state.White.Select(Position.PointOf))));
            Walk(player, next, last.Next);
            player.Do("back");
        }
    }

    /// <summary>Spells the stones in the way that comes first, of all the ways to turn and colour them, from their own corner.</summary>
    private static string Shape(Problem problem) => Symmetry.All
        .Select(symmetry => problem.Turned(symmetry).Start)
        .SelectMany(position => new[] { position, position.Swapped })
        .Select(position =>
        {
            List<int> stones = position.Stones.ToList();
            int corner = Points.At(stones.Min(Points.X), stones.Min(Points.Y));
            return string.Join(' ', stones.Select(stone => $"{stone - corner}{(position.Black.Has(stone) ? 'X' : 'O')}"));
        })
        .Min(StringComparer.Ordinal)!;
}
