namespace Goban.Game;

/// <summary>What a <see cref="FileTokens"/> has come to.</summary>
internal enum Token
{
    /// <summary>The slice's work is used up.</summary>
    Paused,
    Open,
    Close,
    Node,
    Value,
    End,
}
