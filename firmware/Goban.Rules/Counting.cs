namespace Goban.Rules;

/// <summary>A way to count a finished game.</summary>
internal enum Counting
{
    /// <summary>Territory and prisoners. Eyes in seki are not territory.</summary>
    Japanese,

    /// <summary>Stones and the points they surround. White gets a point for each handicap stone.</summary>
    Chinese,

    /// <summary>As <see cref="Chinese"/>, but the first handicap stone is free.</summary>
    Aga,

    /// <summary>As <see cref="Chinese"/>, with nothing for the handicap.</summary>
    NewZealand,
}
