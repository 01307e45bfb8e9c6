using Goban.Rules;

namespace Goban.Game;

/// <summary>Reads KM as people and servers write it.</summary>
internal static class KomiText
{
    /// <summary>No real komi reaches this, so a whole number that does is in Fox's hundredths.</summary>
    private const int FoxFrom = 200;

    /// <summary>Returns a number without trailing zeros and in points, and any other text as it is.</summary>
    public static string Shown(string value, bool isFromFox)
    {
        int hundredths = Hundredths(value, out bool isNumber);
        if (!isNumber)
        {
            return value;
        }

        int whole = hundredths / 100;
        if (value.IndexOf('.') < 0 && whole % 25 == 0 && whole >= (isFromFox ? 25 : FoxFrom))
        {
            return Scoring.Format(ToHalves(whole));
        }

        return hundredths % 50 == 0 ? Scoring.Format(hundredths / 50) : value;
    }

    /// <summary>Returns the number that a text starts with, in half points, or 0.</summary>
    public static int Halves(string value) => ToHalves(Hundredths(value, out _)) + (value.IndexOf("1/2") > 0 ? 1 : 0);

    // Chinese komi is given in stones, worth two points each, which shows in its ending on a quarter: 3.75.
    private static int ToHalves(int hundredths) => hundredths % 50 is 25 or -25 ? hundredths / 25 : hundredths / 50;

    private static int Hundredths(string value, out bool isNumber)
    {
        char[] text = value.ToCharArray();
        bool isNegative = text.Length > 0 && text[0] == '-';
        int at = isNegative || (text.Length > 0 && text[0] == '+') ? 1 : 0;
        int first = at;
        int number = 0;
        for (; at < text.Length && text[at] is >= '0' and <= '9' && number < 10000000; at++)
        {
            number = (number * 10) + ((text[at] - '0') * 100);
        }

        if (at < text.Length && text[at] is '.' or ',')
        {
            for (int worth = 10; ++at < text.Length && text[at] is >= '0' and <= '9'; worth /= 10)
            {
                number += (text[at] - '0') * worth;
            }
        }

        isNumber = at == text.Length && at > first;
        return isNegative ? -number : number;
    }
}
