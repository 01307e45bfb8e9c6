using System;

namespace Goban.Drawing;

/// <summary>Where else than at a space a line may end.</summary>
[Flags]
internal enum Breaks
{
    AtSpacesOnly = 0,
    AfterHyphen = 1,
    AfterSlash = 2,

    /// <summary>Between the characters of Chinese and Japanese, but not before their closing punctuation.</summary>
    AfterIdeograph = 4,

    /// <summary>After any East Asian character, Hangul too, and before one that overflows the line.</summary>
    AroundEastAsian = 8,
}
