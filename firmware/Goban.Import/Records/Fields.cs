using Goban.Platform;

namespace Goban.Import;

/// <summary>Takes a <see cref="LineReader"/>'s lines apart. Nothing here throws, whatever they hold.</summary>
internal static class Fields
{
    /// <summary>What <see cref="Number"/> and <see cref="Hundredths"/> return for text that is not a number.</summary>
    public const int None = int.MinValue;

    private const int Largest = 999999;

    /// <summary>Removes spaces only: .NET's own trimming would also take bytes of longer characters.</summary>
    public static string Trim(string text) => text.Trim([' ']);

    public static bool Starts(string text, string prefix) => text.Length >= prefix.Length && text.Substring(0, prefix.Length) == prefix;

    public static string From(string text, int start) => start < text.Length ? text.Substring(start) : "";

    /// <summary>Returns one of the fields between separators, counted from 0, or an empty string.</summary>
    public static string At(string text, char separator, int index)
    {
        int start = 0;
        for (; index > 0; index--)
        {
            int found = start < text.Length ? text.IndexOf(separator, start) : -1;
            if (found < 0)
            {
                return "";
            }

            start = found + 1;
        }

        string rest = From(text, start);
        int end = rest.IndexOf(separator);
        return Trim(end < 0 ? rest : rest.Substring(0, end));
    }

    /// <summary>Returns the place of the last <paramref name="wanted"/>, or -1.</summary>
    public static int Last(string text, char wanted)
    {
        char[] characters = text.ToCharArray();
        int at = characters.Length - 1;
        while (at >= 0 && characters[at] != wanted)
        {
            at--;
        }

        return at;
    }

    /// <summary>Reads the whole number at the start of a text.</summary>
    public static int Number(string text)
    {
        int hundredths = Hundredths(text);
        return hundredths == None ? None : hundredths / 100;
    }

    /// <summary>Reads the decimal number at the start of a text, in hundredths.</summary>
    public static int Hundredths(string text)
    {
        char[] characters = (Trim(text) + "   ").ToCharArray();
        int start = characters[0] == '-' ? 1 : 0;
        int at = start;
        int value = 0;
        for (; IsDigit(characters[at]) && value <= Largest; at++)
        {
            value = (value * 10) + characters[at] - '0';
        }

        value *= 100;
        if (characters[at] == '.' && IsDigit(characters[at + 1]))
        {
            value += (10 * (characters[at + 1] - '0')) + (IsDigit(characters[at + 2]) ? characters[at + 2] - '0' : 0);
        }

        return at == start ? None : start == 1 ? -value : value;
    }

    /// <summary>Reads a whole number of tenths, in hundredths.</summary>
    public static int OfTenths(string text) => Number(text) == None ? None : 10 * Number(text);

    /// <summary>Writes hundredths as an SGF real number, or nothing for <see cref="None"/>.</summary>
    public static string Real(int hundredths) =>
        hundredths == None ? "" : hundredths < 0 ? "-" + Real(-hundredths)
        : (hundredths / 100).ToString() + ("." + (hundredths % 100).ToString("D2")).TrimEnd(['0']).TrimEnd(['.']);

    /// <summary>Returns the SGF date for a text that starts with a year, a month and a day, without a day that cannot be, or an empty string.</summary>
    public static string Date(string text)
    {
        int[] parts = new int[3];
        int part = 0;
        int digits = 0;
        foreach (char character in (text + " ").ToCharArray())
        {
            if (part < parts.Length && IsDigit(character))
            {
                parts[part] = (parts[part] * 10) + character - '0';
                digits++;
            }

            if (digits == (part == 0 ? 4 : 2) || (digits > 0 && !IsDigit(character)))
            {
                part++;
                digits = 0;
            }
        }

        int year = parts[0];
        int month = parts[1];
        return year < 1000 || month is < 1 or > 12 ? ""
            : year.ToString() + "-" + month.ToString("D2") + (parts[2] >= 1 && parts[2] <= Calendar.DaysIn(year, month) ? "-" + parts[2].ToString("D2") : "");
    }

    public static bool IsDigit(char character) => character is >= '0' and <= '9';
}
