namespace Goban.Game;

/// <summary>What a node of a problem says about the line that leads to it.</summary>
internal enum Verdict
{
    None,

    /// <summary>The line is right so far, and may go on.</summary>
    Good,

    /// <summary>The problem is solved here.</summary>
    Right,
    Wrong,
}
