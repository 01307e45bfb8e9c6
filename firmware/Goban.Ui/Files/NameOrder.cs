namespace Goban.Ui;

/// <summary>The order of a folder: subfolders first, case ignored, and numbers by value so that 2 comes before 10.</summary>
internal sealed class NameOrder
{
    /// <summary>A folder's name is given with this before it, which sorts before all else.</summary>
    public const char FolderMark = '/';

    public const int FirstSurrogate = 0xD800;

    private const int ShortestStem = 3;

    // A listing compares thousands of names, which often share a long start. That of the last pair is skipped natively.
    private string _stem = "";
    private int _stemLength;

    /// <returns>Less than 0 if <paramref name="one"/> comes first. It is 0 only for the very same name.</returns>
    public int Compare(char[] one, char[] other)
    {
        if ((one[0] == FolderMark) != (other[0] == FolderMark))
        {
            return one[0] == FolderMark ? -1 : 1;
        }

        int shorter = one.Length < other.Length ? one.Length : other.Length;
        int tie = 0;
        int at = _stemLength > 0 && _stemLength <= shorter && HasStem(one) && HasStem(other) ? _stemLength : LearnStem(one, other, shorter);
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

    public static int Fold(char letter) => letter is >= 'A' and <= 'Z' ? letter + ('a' - 'A') : letter;

    private static bool IsDigit(char letter) => letter is >= '0' and <= '9';

    private static int DigitsFrom(char[] name, int start)
    {
        int at = start;
        while (at < name.Length && name[at] is >= '0' and <= '9')
        {
            at++;
        }

        return at - start;
    }

    private bool HasStem(char[] name) => name[_stemLength - 1] < FirstSurrogate && new string(name, 0, _stemLength) == _stem;

    /// <returns>The length of the start that two names share.</returns>
    private int LearnStem(char[] one, char[] other, int shorter)
    {
        int shared = 0;
        while (shared < shorter && one[shared] == other[shared])
        {
            shared++;
        }

        // The stem stops before its last number, since that is where the names of a series differ.
        int length = shared;
        while (length > 0 && (IsDigit(one[length - 1]) || one[length - 1] >= FirstSurrogate))
        {
            length--;
        }

        _stemLength = length < ShortestStem ? 0 : length;
        _stem = _stemLength == 0 ? _stem : new string(one, 0, length);
        return shared;
    }
}
