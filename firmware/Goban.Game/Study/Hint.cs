namespace Goban.Game;

/// <summary>What a guess at the next move earns.</summary>
internal enum Hint
{
    Right,

    /// <summary>A first guess within three lines of the move.</summary>
    Warm,
    Cold,

    /// <summary>A later guess, compared with the one before.</summary>
    Warmer,
    Colder,
    NoCloser,
}
