namespace Goban.Text;

/// <summary>
/// Rough surprise, in bits, of a character in the East Asian encodings. Each lays its characters out in blocks by how
/// common they are, and <see cref="CommonCharacters"/> adds the commonest in talk about Go.
/// </summary>
internal static class IdeographCosts
{
    private const int Common = 9;
    private const int Ordinary = 14;
    private const int Rare = 18;
    private const int Unused = 28;

    public static int Of(Charset charset, byte[] bytes, int at, int length)
    {
        if (length != 2)
        {
            // Half-width katakana, or one of GB18030's four-byte forms.
            return length == 1 ? 10 : bytes[at] <= 0x84 ? Rare : Unused;
        }

        int lead = bytes[at];
        int trail = bytes[at + 1];
        int code = (lead << 8) | trail;
        return charset switch
        {
            Charset.Gbk => IsIn(CommonCharacters.Gbk, code) ? Common : Gbk(lead, trail),
            Charset.Korean => IsIn(CommonCharacters.Korean, code) ? Common : Korean(lead, trail),
            Charset.Big5 => IsIn(CommonCharacters.Big5, code) ? Common : Big5(code),
            Charset.ShiftJis => ShiftJis(code),
            _ => lead == 0x8E ? Ordinary : ShiftJis(MultiByte.ShiftJisOf(lead - 0xA1, trail - 0xA1)),
        };
    }

    private static bool IsIn(string common, int code) => common.IndexOf((char)(code - CommonCharacters.Offset)) >= 0;

    private static int Gbk(int lead, int trail) =>
        lead < 0xA1 || trail < 0xA1 ? (lead is >= 0xA1 and <= 0xA7 ? Unused : Rare + 1) : lead switch
        {
            0xA1 or 0xA3 => 12,
            <= 0xA9 => 16,
            >= 0xB0 and <= 0xD7 => Ordinary - 1,
            >= 0xD8 and <= 0xF7 => Rare,
            _ => Unused,
        };

    private static int Korean(int lead, int trail) =>
        lead < 0xA1 || trail < 0xA1 ? Rare + 4 : lead switch
        {
            0xA1 or 0xA3 => 13,
            0xA4 => Ordinary,
            <= 0xAC => 16,
            >= 0xB0 and <= 0xC8 => Ordinary,
            >= 0xCA and <= 0xFD => Ordinary + 1,
            _ => Unused,
        };

    private static int Big5(int code) => code switch
    {
        < 0xA140 => Unused,
        < 0xA3C0 => 13,
        >= 0xA440 and <= 0xC67E => Ordinary,
        >= 0xC940 and <= 0xF9FE => Rare + 2,
        _ => Unused,
    };

    private static int ShiftJis(int code) => code switch
    {
        >= 0x829F and <= 0x82F1 => 7,
        >= 0x8340 and <= 0x8396 => 8,
        <= 0x829A => code is >= 0x8140 and <= 0x815B ? 8 : 11,
        >= 0x889F and <= 0x9872 => IsIn(CommonCharacters.ShiftJis, code) ? Common : Ordinary - 1,
        (>= 0x989F and <= 0xEAA4) or (>= 0x839F and <= 0x84BE) or (>= 0x8740 and <= 0x879C) or (>= 0xFA40 and <= 0xFC4B) => Rare,
        _ => Unused,
    };
}
