namespace Goban.Ui;

/// <summary>The modes and the other activities. The numbers are stored, so a new one takes the next.</summary>
internal enum ActivityKind
{
    /// <summary>It stores nothing, and so is never resumed.</summary>
    ProblemOffer = 0,
    Problem = 1,
    Guess = 2,
    Score = 3,
    MoveStone = 4,
    Insert = 5,
    Autoplay = 6,
    Music = 7,
    Match = 8,
    AutoScore = 9,
    Estimate = 10,
    Suggest = 11,
    Joseki = 12,
    Clock = 13,
    Lesson = 14,

    /// <summary>Its <see cref="Activity.Tags"/> take the place of 16 to 18 too.</summary>
    TryMoves = 15,

    First = Problem,
    Last = TryMoves,
}
