namespace Goban.Rules;

/// <summary>The points that a group surrounds and does not get.</summary>
internal enum Tax
{
    None,

    /// <summary>The eyes of a group in seki.</summary>
    Seki,

    /// <summary>Those, and the two eyes that every other group needs.</summary>
    All,
}
