namespace Goban.Ui;

/// <summary>The tags under which settings are stored. A new one takes the next number, and a row of <see cref="Option.Table"/>.</summary>
internal enum Setting
{
    ShowChildren = 1,
    StayOn = 2,
    ShowComments = 3,
    ShowMoveNumbers = 4,
    Shuffle = 5,

    /// <summary>0 is Off.</summary>
    AutosaveSeconds = 6,
    PoweroffMinutes = 7,

    /// <summary>Pixels a point, or 0 to leave it to the board.</summary>
    Zoom = 8,
    Volume = 9,
    Repeat = 10,

    // What New last offered.
    PlaysComputer = 11,
    TakesWhite = 12,
    Level = 13,

    TurnProblems = 14,

    /// <summary>The date that was last entered, as YYYYMMDD, or 0.</summary>
    LastDate = 18,

    // The clock that New last offered.
    MainSeconds = 20,
    Periods = 21,
    PeriodSeconds = 22,
    CanadianStones = 23,
    CanadianSeconds = 24,
    Increment = 25,
}
