namespace Goban.Text;

/// <summary>The encodings that are read in place. The numbers are stored on the card.</summary>
internal enum Charset : byte
{
    /// <summary>No charset at all. Why there is none is a matter of <see cref="Basis"/>.</summary>
    Unknown,
    Utf8,

    /// <summary>Windows-1252, which is what files that say ISO-8859-1 hold in practice.</summary>
    Western,
    Latin9,

    /// <summary>Windows-1251.</summary>
    Cyrillic,

    /// <summary>GB2312, GBK and GB18030.</summary>
    Gbk,
    ShiftJis,

    /// <summary>EUC-KR and CP949.</summary>
    Korean,
    Big5,
    EucJp,

    // The code pages from here on are read through the card's table, which holds them in this order.
    Windows1250,
    Iso2,
    Koi8R,
    Koi8U,
    Iso3,
    Iso4,
    Iso5,
    Iso6,
    Iso7,
    Iso8,
    Iso9,
    Iso10,
    Iso11,
    Iso13,
    Iso14,
    Iso16,
    Windows1253,
    Windows1254,
    Windows1255,
    Windows1256,
    Windows1257,
    Windows1258,
}
