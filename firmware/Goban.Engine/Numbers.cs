namespace Goban.Engine;

/// <summary>Integer arithmetic that nanoFramework's core library lacks.</summary>
internal static class Numbers
{
    public static int Min(int one, int other) => one < other ? one : other;

    public static int Clamp(int value, int least, int most) => value < least ? least : value > most ? most : value;

    /// <summary>Mixes the bits of a number, so that neighbouring numbers give unrelated results.</summary>
    public static long Scramble(long value)
    {
        value *= 0x2545F4914F6CDD1D;
        value = (value ^ (value >>> 29)) * 0x5851F42D4C957F2D;
        return value ^ (value >>> 32);
    }

    /// <summary>Rounds down the square root of a number below 2 to the 30th.</summary>
    public static int SquareRoot(int value)
    {
        int root = 0;
        for (int bit = 1 << 14; bit != 0; bit >>= 1)
        {
            root += (root + bit) * (root + bit) <= value ? bit : 0;
        }

        return root;
    }
}
