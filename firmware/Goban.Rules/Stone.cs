namespace Goban.Rules;

/// <summary>What a point holds. Black and White also name the players, and sum to <see cref="Edge"/>.</summary>
internal enum Stone : byte
{
    None,
    Black,
    White,

    /// <summary>Off the board.</summary>
    Edge,
}
