using System;

namespace Goban.Game;

/// <summary>What the author of a problem put on one node. Which of them count depends on the rest of the problem.</summary>
[Flags]
internal enum Signs
{
    None = 0,

    /// <summary>Words say that the problem is solved here.</summary>
    Right = 1 << 0,

    /// <summary>A caption, a name or TE says that the line from here is a solution.</summary>
    Good = 1 << 1,
    Wrong = 1 << 2,

    /// <summary>With <see cref="Right"/> or <see cref="Good"/>: "also", so some other line is right too.</summary>
    Also = 1 << 3,

    /// <summary>With <see cref="Right"/>: the words run on into prose, or into a "but".</summary>
    Loose = 1 << 4,

    /// <summary>With <see cref="Right"/>: the word for "solution", which at the start of a variation is its caption.</summary>
    Caption = 1 << 5,

    /// <summary>The RIGHT of goproblems.com.</summary>
    Keyword = 1 << 6,

    /// <summary>The + with which Tsumego Hero starts the last comment of a right line.</summary>
    Plus = 1 << 7,

    /// <summary>A + that may be the sign of a number.</summary>
    PlusNumber = 1 << 8,

    /// <summary>GB or GW, in the solver's favour or against.</summary>
    Winning = 1 << 9,
    Losing = 1 << 10,

    /// <summary>The WV of uliGo.</summary>
    WrongVariation = 1 << 11,

    /// <summary>A triangle on the first move of a side variation, which uliGo takes for WV.</summary>
    Triangle = 1 << 12,

    /// <summary>CHOICE: the reply should lead here.</summary>
    Choice = 1 << 13,

    /// <summary>NOTTHIS: this move is not to be played.</summary>
    NotThis = 1 << 14,

    /// <summary>FORCE: only the moves that the file has may follow.</summary>
    Force = 1 << 15,
}
