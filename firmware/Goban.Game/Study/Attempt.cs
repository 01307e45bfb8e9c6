namespace Goban.Game;

/// <summary>How an answer to a <see cref="Problem"/> stands.</summary>
internal enum Attempt
{
    /// <summary>Right so far.</summary>
    Open,
    Solved,
    Failed,
}
