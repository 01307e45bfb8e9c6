namespace Goban.Game;

/// <summary>What came of a move that was tried in a <see cref="Problem"/>.</summary>
internal enum Answer
{
    Played,

    /// <summary>The file has no such move.</summary>
    Unknown,

    /// <summary>The author has ruled it out, with NOTTHIS or FORCE.</summary>
    RuledOut,
}
