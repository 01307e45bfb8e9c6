namespace Goban.Widgets;

/// <summary>Reads typed numbers. The two runtimes' own parsers differ on signs, spaces and overflow.</summary>
internal static class Numbers
{
    private const int MaxDigits = 9;

    public static bool TryParse(string text, out int number)
    {
        char[] digits = text.Trim().ToCharArray();
        int start = digits.Length > 0 && digits[0] is '-' or '+' ? 1 : 0;
        number = 0;
        if (digits.Length == start || digits.Length > start + MaxDigits)
        {
            return false;
        }

        for (int at = start; at < digits.Length; at++)
        {
            if (digits[at] is < '0' or > '9')
            {
                return false;
            }

            number = (number * 10) + digits[at] - '0';
        }

        number = digits[0] == '-' ? -number : number;
        return true;
    }

    /// <summary>Reads a whole number or one that ends in .5, as a count of halves.</summary>
    public static bool TryParseHalves(string text, out int halves)
    {
        text = text.Trim();
        int dot = text.IndexOfAny(['.', ',']);
        string whole = dot < 0 ? text : text.Substring(0, dot);
        string fraction = dot < 0 ? "" : text.Substring(dot + 1).TrimEnd(['0']);
        bool isNumber = TryParse(fraction != "" && whole is "" or "-" ? whole + "0" : whole, out halves);
        halves = (halves * 2) + (fraction == "" ? 0 : text[0] == '-' ? -1 : 1);
        return isNumber && fraction is "" or "5";
    }

    public static string TwoDigits(int number) => (number < 10 ? "0" : "") + number.ToString();

    /// <summary>Makes an acceptor that takes only whole numbers in a range.</summary>
    public static Acceptor InRange(string what, int min, int max, NumberHandler take) => text =>
    {
        if (!TryParse(text, out int number) || number < min || number > max)
        {
            return what + " must be a number from " + min.ToString() + " to " + max.ToString();
        }

        take(number);
        return null;
    };
}
