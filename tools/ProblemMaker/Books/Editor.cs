using Goban.ProblemMaker.Finding;
using Goban.ProblemMaker.Problems;
using Goban.ProblemMaker.Solving;
using Goban.Trainer.Games;

namespace Goban.ProblemMaker.Books;

/// <summary>Fills books with the problems that it finds in games: for each topic at most one from a game, and none like an earlier one.</summary>
internal sealed class Editor(IReadOnlyList<GameRecord> games, int seed, SecondOpinion opinion, TextWriter log)
{
    // Positions to search: to see whether there is a question, to answer it in full, and to confirm that with wider limits.
    private const int GlanceBudget = 1_000;
    private const int RaceGlanceBudget = 2_500;
    private const int GroupGlanceBudget = 12_000;
    private const int ComposeBudget = 100_000;
    private const int ConfirmBudget = 600_000;

    private const int MostNodes = 70;

    private readonly List<Problem> _taken = [];

    /// <exception cref="InvalidDataException">The games hold too few problems.</exception>
    public List<Problem> Fill(Book book)
    {
        var runs = book.Topics.Select(topic => Collect(topic).OrderBy(problem => problem.Difficulty).ToList()).ToList();
        var problems = runs.SelectMany(run => run.Select((problem, index) => (problem, Place: (index + 0.5) / run.Count)));
        var numbers = new Dictionary<string, int>();
        return [.. (book.IsMixed ? problems.OrderBy(each => each.Place) : problems).Select(each => each.problem)
            .Select(problem => problem with { Name = $"{problem.Name} {numbers[problem.Name] = numbers.GetValueOrDefault(problem.Name) + 1}" })];
    }

    /// <returns>The problem with its lines, or null if it does not fit the topic or is too hard to prove.</returns>
    private Problem? Compose(Topic topic, Problem draft)
    {
        var budget = new Budget(draft.Aim.IsAboutGroup ? GroupGlanceBudget : draft.Aim == Aim.Race ? RaceGlanceBudget : GlanceBudget);
        Judge judge = draft.NewJudge(budget);
        var composer = new Composer(draft, judge);
        bool IsOpening(int move) => topic.Opens(draft, move) && judge.Rule(draft.Start.Play(move)).Fate == draft.Aim.Wanted;
        try
        {
            if (!composer.IsUrgent() || judge.NearMoves(draft.Start).ToList().Where(IsOpening).Take(1).ToList() is not [int answer]
                || !IsNew(draft with { Lines = [new Line(answer, [], Line.Right)] }))
            {
                return null;
            }

            budget.Limit = ComposeBudget;
            if (composer.RightMoves(draft.Start, topic.MostRight) is not { } right || !right.ToList().All(IsOpening))
            {
                return null;
            }

            Problem problem = draft with { Name = topic.Name, Lines = composer.Compose(right, topic.Turns) };
            return topic.Shows(problem) && problem.Lines.Sum(line => line.Count) <= MostNodes ? problem with { Difficulty = Difficulty(problem, judge) } : null;
        }
        catch (TooHardException)
        {
            return null;
        }
    }

    /// <summary>Adds up how much there is to read, to play, to choose from and to look at, and whether the answer is a sacrifice.</summary>
    private static double Difficulty(Problem problem, Judge judge) =>
        Math.Log2(judge.Rule(problem.Start).Effort + judge.Rule(problem.Start.Passed).Effort)
        + (problem.MainLine.Count / 2.0) + (problem.Lines.Length / 2.0) + (problem.Start.Stones.Count / 8.0)
        + (problem.Start.IsSelfAtari(problem.MainLine[0]) ? 1 : 0);

    private static bool HoldsWithWiderLimits(Problem problem)
    {
        var budget = new Budget(ConfirmBudget);
        try
        {
            return new Composer(problem, problem.NewJudge(budget)).Confirms(isEverywhere: true)
                && new Composer(problem, problem.NewJudge(budget, isWide: true)).Confirms(isEverywhere: false);
        }
        catch (TooHardException)
        {
            return false;
        }
    }

    private List<Problem> Collect(Topic topic)
    {
        // Each topic has its own order of the games, so that a change to one leaves the others much as they were.
        var random = new Random(topic.Name.Concat(topic.Aim.Statement).Aggregate(seed + topic.Turns, (hash, letter) => (hash * 31) + letter));
        GameRecord[] shuffled = [.. games];
        random.Shuffle(shuffled);
        List<Problem> found = [];
        HashSet<(Position, Points)> seen = [];
        int limited = 0;
        int disputed = 0;
        foreach (GameRecord game in shuffled.TakeWhile(_ => found.Count < topic.Count))
        {
            Symmetry symmetry = Symmetry.All[random.Next(Symmetry.All.Length)];
            var drafts = (topic.Aim.IsAboutGroup ? Groups.In(game, topic.Aim) : Fights.In(game, topic.Aim)).Where(draft => topic.Suits(draft) && seen.Add((draft.Start, draft.Marked)));
            if (drafts.Select(draft => Compose(topic, topic.Prepare(draft).Turned(symmetry))).OfType<Problem>().FirstOrDefault(IsNew) is not { } problem)
            {
                continue;
            }

            if (!HoldsWithWiderLimits(problem))
            {
                limited++;
            }
            else if (opinion.Objections(problem).Count > 0)
            {
                disputed++;
            }
            else
            {
                found.Add(problem);
                _taken.Add(problem);
            }
        }

        log.WriteLine($"{topic.Name}, {topic.Aim.Statement}: {found.Count} of {seen.Count} positions; {limited} left out for the limits, {disputed} for GNU Go");
        return found.Count == topic.Count ? found : throw new InvalidDataException($"these games hold too few problems for '{topic.Name}'");
    }

    private bool IsNew(Problem problem) => !_taken.Any(other => Likeness.AreAlike(problem, other));
}
