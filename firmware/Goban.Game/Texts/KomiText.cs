using Goban.Rules;

namespace Goban.Game;

/// <summary>Reads KM as people and servers write it: <c>6.5</c>, <c>650</c>, <c>6目半</c>, or in stones of two points, <c>3 3/4</c>.</summary>
internal sealed class KomiText
{
    /// <summary>No real komi reaches this, so a number that does is in hundredths.</summary>
    private const int HundredthsFrom = 200;

    /// <summary>Up to this, hundredths are of stones: 275 to 400 are the Chinese komi, and 450 is the oldest Japanese.</summary>
    private const int MostInStones = 400;

    private readonly char[] _text;
    private int _at;

    /// <param name="isFromFox">Whether even a small number may be in hundredths.</param>
    public KomiText(string value, bool isFromFox = false)
    {
        _text = WithDigits(value + "  ");
        while (_at < _text.Length - 2 && DigitAt(_at) < 0 && !(_text[_at] == '.' && DigitAt(_at + 1) >= 0) && FractionAt(_at) == 0)
        {
            _at++;
        }

        bool isSigned = _at > 0 && _text[_at - 1] is '-' or '+' or '−';
        int sign = isSigned && _text[_at - 1] != '+' ? -1 : 1;
        int first = _at;
        int hundredths = ReadDecimal();
        bool isNumber = _at > first && _at == _text.Length - 2 && first == (isSigned ? 1 : 0);
        bool isScaled = isNumber && hundredths % 2500 == 0 && hundredths / 100 >= (isFromFox && value.IndexOf('.') < 0 ? 25 : HundredthsFrom);
        hundredths = isScaled ? hundredths / 100 : _text[_at] == '/' ? ReadFraction(hundredths / 100) : hundredths + ReadRest(value);

        // Only a komi in stones ends on a quarter.
        IsInStones = (hundredths % 50 == 25 && hundredths < MostInStones + 50) || (isScaled && hundredths is >= HundredthsFrom and <= MostInStones)
            || value.IndexOf("子") >= 0 || value.ToLower().IndexOf("stone") >= 0;
        Halves = sign * (IsInStones ? hundredths / 25 : hundredths / 50);
        Shown = isScaled || (isNumber && hundredths % 50 == 0) ? Scoring.Format(Halves) : value;
    }

    /// <summary>The komi in half points, or 0 if the text has no number.</summary>
    public int Halves { get; }

    public bool IsInStones { get; }

    /// <summary>A number without trailing zeros and not in hundredths, or else the text as it is.</summary>
    public string Shown { get; }

    /// <summary>Turns Chinese numerals into digits, and 四分之三 into 3/4. The length stays.</summary>
    private static char[] WithDigits(string value)
    {
        char[] text = value.ToCharArray();
        bool isBelowTen = value.IndexOf("十") < 0;
        for (int at = 0; at < text.Length && isBelowTen; at++)
        {
            int digit = text[at] < '一' ? -1 : "一二三四五六七八九".IndexOf(new string(text, at, 1));
            text[at] = digit < 0 ? text[at] : (char)('1' + digit);
            if (at >= 3 && text[at - 2] == '分' && text[at - 1] is '之' or 'の')
            {
                text[at - 1] = text[at - 3];
                text[at - 3] = text[at];
                text[at - 2] = '/';
                text[at] = ' ';
            }
        }

        return text;
    }

    private int DigitAt(int at) => _text[at] is >= '0' and <= '9' ? _text[at] - '0' : _text[at] is >= '０' and <= '９' ? _text[at] - '０' : -1;

    private int FractionAt(int at) => _text[at] is >= '¼' and <= '¾' ? 25 * (_text[at] - '¼' + 1) : 0;

    /// <returns>Hundredths.</returns>
    private int ReadDecimal()
    {
        int number = 0;
        for (; DigitAt(_at) >= 0 && number < 10000000; _at++)
        {
            number = (number * 10) + (DigitAt(_at) * 100);
        }

        if (_text[_at] is '.' or ',' or '．')
        {
            for (int worth = 10; DigitAt(++_at) >= 0; worth /= 10)
            {
                number += DigitAt(_at) * worth;
            }
        }

        return number;
    }

    /// <summary>Reads from the stroke of a fraction on.</summary>
    private int ReadFraction(int numerator) => DigitAt(_at + 1) > numerator ? 100 * numerator / DigitAt(_at + 1) : 100 * numerator;

    /// <summary>Returns the hundredths that follow a number, as a fraction or as the word for a half.</summary>
    private int ReadRest(string value)
    {
        for (; _at < _text.Length - 2; _at++)
        {
            if (FractionAt(_at) > 0)
            {
                return FractionAt(_at);
            }

            if (_text[_at] == '/' && _at > 0 && DigitAt(_at - 1) >= 0 && DigitAt(_at + 1) > DigitAt(_at - 1))
            {
                return ReadFraction(DigitAt(_at - 1));
            }
        }

        return value.IndexOf("半") >= 0 || value.IndexOf("반") >= 0 || value.IndexOf("half") >= 0 ? 50 : 0;
    }
}
