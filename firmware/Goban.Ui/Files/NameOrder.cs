namespace Goban.Ui;

/// <summary>The order of a folder: subfolders first, case ignored, and numbers by value so that 2 comes before 10.</summary>
internal static class NameOrder
{
    /// <summary>A folder's name is given with this before it, which sorts before all else.</summary>
    public const char FolderMark = '/';

    /// <returns>Less than 0 if <paramref name="one"/> comes first. It is 0 only for the very same name.</returns>
    public static int Compare(char[] one, char[] other)
    {
        if ((one[0] == FolderMark) != (other[0] == FolderMark))
        {
            return one[0] == FolderMark ? -1 : 1;
        }

        // A listing compares thousands of names that share a long start, so this loop is kept to the minimum.
        int shorter = one.Length < other.Length ? one.Length : other.Length;
        int tie = 0;
        int at = 0;
        for (; at < shorter; at++)
        {
            if (one[at] != other[at])
            {
                if (Fold(one[at]) != Fold(other[at]))
                {
                    break;
                }

                tie = tie != 0 ? tie : one[at] - other[at];
            }
        }

        int digits = DigitsFrom(one, at);
        int otherDigits = DigitsFrom(other, at);
        bool inNumber = (digits > 0 && otherDigits > 0) || (at > 0 && IsDigit(one[at - 1]));
        if (inNumber && digits != otherDigits)
        {
            return digits - otherDigits;
        }

        if (at < shorter)
        {
            return Fold(one[at]) - Fold(other[at]);
        }

        return one.Length != other.Length ? one.Length - other.Length : tie;
    }

    private static int Fold(char letter) => letter is >= 'A' and <= 'Z' ? letter + ('a' - 'A') : letter;

    private static bool IsDigit(char letter) => letter is >= '0' and <= '9';

    private static int DigitsFrom(char[] name, int start)
    {
        int at = start;
        while (at < name.Length && IsDigit(name[at]))
        {
            at++;
        }

        return at - start;
    }
}
