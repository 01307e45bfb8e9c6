namespace Goban.Music;

/// <summary>A file of the music folder by its name, or a line of a playlist by its position.</summary>
internal sealed class Track(string name, int position)
{
    private const int Multiplier = 0x2C1B3C6D;

    public readonly string Name = name;
    public readonly int Position = position;

    /// <summary>Orders names without regard to case. The runtime's own comparison differs between the device and .NET.</summary>
    public static int CompareNames(string one, string other)
    {
        char[] first = one.ToLower().ToCharArray();
        char[] second = other.ToLower().ToCharArray();
        for (int i = 0; i < first.Length && i < second.Length; i++)
        {
            if (first[i] != second[i])
            {
                return first[i] - second[i];
            }
        }

        return first.Length - second.Length;
    }

    /// <summary>Returns a number that looks random, and is always the same for a track and a seed.</summary>
    public int Hash(int seed)
    {
        int hash = Stir(seed) + Position;
        foreach (char next in Name.ToCharArray())
        {
            hash = (hash * Multiplier) + next;
        }

        return Stir(Stir(hash));
    }

    private static int Stir(int value)
    {
        value *= Multiplier;
        return value ^ (value >>> 15);
    }
}
