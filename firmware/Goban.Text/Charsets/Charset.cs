namespace Goban.Text;

/// <summary>The encodings that are read in place. The numbers are stored on the card.</summary>
internal enum Charset : byte
{
    /// <summary>No CA, or one that names nothing below. It is read as <see cref="Western"/>.</summary>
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
}
