namespace Goban.Game;

/// <summary>What follows the main time. The numbers are stored.</summary>
internal enum ClockKind
{
    None = 0,
    Absolute = 1,

    /// <summary>So many periods, of which one is used up only by a move that takes all of it.</summary>
    ByoYomi = 2,

    /// <summary>So many stones in each period.</summary>
    Canadian = 3,

    /// <summary>Each move adds a period.</summary>
    Fischer = 4,
}
