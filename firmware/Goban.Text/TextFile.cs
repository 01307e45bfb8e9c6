namespace Goban.Text;

/// <summary>The fonts and conversion tables on the card. Each file's header holds its number.</summary>
internal enum TextFile
{
    LargeFont,
    MediumFont,
    TinyFont,
    Gbk,
    ShiftJis,
    Korean,
    Big5,
    CodePages,
}
