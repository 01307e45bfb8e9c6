using Goban.ProblemMaker.Problems;

namespace Goban.ProblemMaker.Books;

/// <summary>A run of problems of one kind. The tests that a position must pass come in the order of their cost.</summary>
/// <param name="Name">What its problems are called, before their numbers.</param>
/// <param name="Turns">The most moves that Black is asked for.</param>
internal sealed record Topic(string Name, int Count, Aim Aim, int Turns)
{
    /// <summary>The most right first moves.</summary>
    public int MostRight { get; init; } = 1;

    /// <summary>Alters a position that suits.</summary>
    public Func<Problem, Problem> Prepare { get; init; } = problem => problem;

    /// <summary>Looks at the stones alone.</summary>
    public Func<Problem, bool> Suits { get; init; } = _ => true;

    /// <summary>Looks at a right first move.</summary>
    public Func<Problem, int, bool> Opens { get; init; } = (_, _) => true;

    /// <summary>Looks at the finished lines.</summary>
    public Func<Problem, bool> Shows { get; init; } = _ => true;
}

/// <param name="IsMixed">Whether its topics are shuffled together by difficulty, rather than following one another.</param>
internal sealed record Book(string File, Topic[] Topics, bool IsMixed = false);
