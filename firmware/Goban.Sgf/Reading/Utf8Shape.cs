namespace Goban.Sgf;

/// <summary>Tells UTF-8 from other encodings by the shape of its bytes.</summary>
internal static class Utf8Shape
{
    /// <param name="mayBeCut">Whether the span may end inside a character.</param>
    public static bool IsValid(SgfText text, int from, int to, bool mayBeCut)
    {
        int owed = 0;
        for (int address = from; address < to; address++)
        {
            int next = text.ByteAt(address);
            if (owed > 0)
            {
                if ((next & 0xC0) != 0x80)
                {
                    return false;
                }

                owed--;
            }
            else if (next >= 0x80)
            {
                if (next is < 0xC2 or > 0xF4)
                {
                    return false;
                }

                owed = next < 0xE0 ? 1 : next < 0xF0 ? 2 : 3;
            }
        }

        return owed == 0 || mayBeCut;
    }

    /// <summary>Skips what may be the rest of a character that began before <paramref name="from"/>.</summary>
    public static int NextStart(SgfText text, int from, int last)
    {
        int address = from;
        while (address < last && address < from + 3 && (text.ByteAt(address) & 0xC0) == 0x80)
        {
            address++;
        }

        return address;
    }
}
