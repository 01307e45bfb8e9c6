namespace Goban.Sgf;

/// <summary>The bits of a node's summary, which spares reading its text on most steps. Plain integers are cheapest to test.</summary>
internal static class NodeInfo
{
    /// <summary>The move as an <see cref="SgfPoint"/>.</summary>
    public const int PointMask = 0xFFF;

    /// <summary>Here lie two bits: 0 for no move, 1 for Black's and 2 for White's.</summary>
    public const int ColourShift = 12;
    public const int ColourMask = 3 << ColourShift;

    public const int Parsed = 1 << 14;
    public const int HasComment = 1 << 15;

    /// <summary>AB, AW, AE or PL.</summary>
    public const int HasSetup = 1 << 16;

    /// <summary>Marks, labels, territory, lines or arrows.</summary>
    public const int HasMarkup = 1 << 17;

    /// <summary>MN or a second move.</summary>
    public const int HasOddMove = 1 << 18;
    public const int HasView = 1 << 19;
    public const int HasDimming = 1 << 20;
    public const int HasGameInfo = 1 << 21;

    /// <summary>A name, or a judgement of the move or the position.</summary>
    public const int HasAnnotation = 1 << 22;

    /// <summary>The file ends inside the node's last value.</summary>
    public const int IsCutOff = 1 << 23;

    /// <summary>The comment starts with a character of UTF-8 outside ASCII, and so may hold nothing that shows.</summary>
    public const int MayLookBlank = 1 << 30;

    /// <summary>BL or WL.</summary>
    public const int HasTime = 1 << 28;

    /// <summary>All the bits above, which follow from the node's text.</summary>
    public const int TextBits = ((1 << 24) - 1) | MayLookBlank | HasTime;

    /// <summary>The node is the first of a variation in the file's index.</summary>
    public const int OpensVariation = 1 << 24;

    /// <summary>The node or one below it was edited, so it cannot be saved by copying a span.</summary>
    public const int Edited = 1 << 25;

    /// <summary>The cursor is on this node or below it.</summary>
    public const int OnPath = 1 << 26;

    /// <summary>An edit wrote this root's CA, so it needs no second guess.</summary>
    public const int CharsetDeclared = 1 << 27;

    /// <summary>Returns the bit that a property other than a move or a comment sets, if any.</summary>
    public static int For(Property name) => name switch
    {
        Property.AB or Property.AW or Property.AE or Property.PL => HasSetup,
        Property.MA or Property.CR or Property.SQ or Property.TR or Property.SL or Property.LB or Property.TB or Property.TW
            or Property.AR or Property.LN or Property.L or Property.M => HasMarkup,
        Property.MN => HasOddMove,
        Property.BL or Property.WL => HasTime,
        Property.VW => HasView,
        Property.DD => HasDimming,
        Property.N or Property.TE or Property.BM or Property.DO or Property.IT or Property.GB or Property.GW or Property.DM
            or Property.UC or Property.HO => HasAnnotation,
        Property.AN or Property.BR or Property.BT or Property.CP or Property.DT or Property.EV or Property.GC or Property.GN
            or Property.HA or Property.KM or Property.ON or Property.OT or Property.PB or Property.PC or Property.PW or Property.RE
            or Property.RO or Property.RU or Property.SO or Property.TM or Property.US or Property.WR or Property.WT => HasGameInfo,
        _ => 0,
    };
}
