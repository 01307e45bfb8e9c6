namespace Goban.Sgf;

/// <summary>The name of a property: its one or two capital letters, a byte each. Any such name is a valid value.</summary>
internal enum Property
{
    /// <summary>A value without a name, or a name of more than two capitals.</summary>
    Unknown = 0,

    // Moves and setup
    B = 'B',
    W = 'W',
    AB = ('A' << 8) | 'B',
    AW = ('A' << 8) | 'W',
    AE = ('A' << 8) | 'E',
    PL = ('P' << 8) | 'L',
    MN = ('M' << 8) | 'N',

    // The time left
    BL = ('B' << 8) | 'L',
    WL = ('W' << 8) | 'L',
    OB = ('O' << 8) | 'B',
    OW = ('O' << 8) | 'W',

    // Text and annotations
    C = 'C',
    N = 'N',
    TE = ('T' << 8) | 'E',
    BM = ('B' << 8) | 'M',
    DO = ('D' << 8) | 'O',
    IT = ('I' << 8) | 'T',
    GB = ('G' << 8) | 'B',
    GW = ('G' << 8) | 'W',
    DM = ('D' << 8) | 'M',
    UC = ('U' << 8) | 'C',
    HO = ('H' << 8) | 'O',

    // Markup, with the L and M of old formats
    MA = ('M' << 8) | 'A',
    CR = ('C' << 8) | 'R',
    SQ = ('S' << 8) | 'Q',
    TR = ('T' << 8) | 'R',
    SL = ('S' << 8) | 'L',
    LB = ('L' << 8) | 'B',
    TB = ('T' << 8) | 'B',
    TW = ('T' << 8) | 'W',
    AR = ('A' << 8) | 'R',
    LN = ('L' << 8) | 'N',
    DD = ('D' << 8) | 'D',
    VW = ('V' << 8) | 'W',
    L = 'L',
    M = 'M',

    // The root
    FF = ('F' << 8) | 'F',
    GM = ('G' << 8) | 'M',
    SZ = ('S' << 8) | 'Z',
    CA = ('C' << 8) | 'A',
    AP = ('A' << 8) | 'P',
    ST = ('S' << 8) | 'T',

    // Game information, with Oro's RD and KO
    AN = ('A' << 8) | 'N',
    BR = ('B' << 8) | 'R',
    BT = ('B' << 8) | 'T',
    CP = ('C' << 8) | 'P',
    DT = ('D' << 8) | 'T',
    EV = ('E' << 8) | 'V',
    GC = ('G' << 8) | 'C',
    GN = ('G' << 8) | 'N',
    HA = ('H' << 8) | 'A',
    KM = ('K' << 8) | 'M',
    ON = ('O' << 8) | 'N',
    OT = ('O' << 8) | 'T',
    PB = ('P' << 8) | 'B',
    PC = ('P' << 8) | 'C',
    PW = ('P' << 8) | 'W',
    RE = ('R' << 8) | 'E',
    RO = ('R' << 8) | 'O',
    RU = ('R' << 8) | 'U',
    SO = ('S' << 8) | 'O',
    TM = ('T' << 8) | 'M',
    US = ('U' << 8) | 'S',
    WR = ('W' << 8) | 'R',
    WT = ('W' << 8) | 'T',
    RD = ('R' << 8) | 'D',
    KO = ('K' << 8) | 'O',
}
