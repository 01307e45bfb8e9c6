using Goban.Text;

namespace Goban.Game;

/// <summary>A text that says White wherever its source says Black, and the other way round.</summary>
/// <remarks>
/// A position is the source's, times <see cref="Scale"/>, plus what cannot be learnt by reading on from there: how many
/// letters of a replaced word are read, or that it lies inside another word.
/// </remarks>
internal sealed class ColourWords(ITextSource source) : ITextSource
{
    private const int Scale = 16;
    private const int InWord = Scale - 1;
    private const int LongestWord = 9;

    // Each word is followed by what replaces it. IsColourPrefix must know those in Latin letters.
    private const string Words =
        "|black>white|white>black|blacks>whites|whites>blacks|schwarz>weiß|weiß>schwarz|weiss>schwarz|noir>blanc|blanc>noir|noirs>blancs|blancs>noirs"
        + "|negro>blanco|blanco>negro|negras>blancas|blancas>negras|чёрные>белые|черные>белые|белые>чёрные|чёрных>белых|черных>белых|белых>чёрных|";

    private readonly string _words = Words;
    private readonly char[] _word = new char[LongestWord + 2];
    private char[]? _replacement;
    private int _replacedAt;
    private int _given;
    private bool _isInWord;

    /// <summary>Whether the text was seen to name a colour, so far.</summary>
    public bool HasSwapped { get; private set; }

    public int End => source.End * Scale;

    public int Position
    {
        get => _replacement != null ? (_replacedAt * Scale) + _given : (source.Position * Scale) + (_isInWord && source.Position < source.End ? InWord : 0);
        set
        {
            source.Position = value / Scale;
            _replacement = null;
            _isInWord = value % Scale == InWord;
            for (int given = _isInWord ? 0 : value % Scale; given > 0; given--)
            {
                Read();
            }
        }
    }

    public int Read()
    {
        if (_replacement == null)
        {
            int start = source.Position;
            int next = source.Read();
            bool mayStart = !_isInWord && next is 'b' or 'B' or 'w' or 'W' or 's' or 'S' or 'n' or 'N' or 'ч' or 'Ч' or 'б' or 'Б';

            // 明白 is "to understand", and 空白 a blank.
            bool isCompound = _isInWord && next == '白';
            _isInWord = IsLetter(next) || next is '明' or '空';
            if (!mayStart || !_isInWord || !Replace(next, start))
            {
                return next < '白' || isCompound ? next : SwapIdeograph(next);
            }
        }

        char[] replacement = _replacement!;
        _replacement = ++_given < replacement.Length ? replacement : null;
        return replacement[_given - 1];
    }

    // It stops before whatever begins as one of the words does, which is then read letter by letter.
    public int ReadPlain(char[] characters, int at, int end)
    {
        if (_replacement != null)
        {
            return at;
        }

        int start = source.Position - at;
        int stop = source.ReadPlain(characters, at, end);
        int next = at;
        for (; next < stop; next++)
        {
            int letter = characters[next] | 0x20;
            if (letter == 'b' || letter == 'w' || letter == 's' || letter == 'n')
            {
                bool mayBeColour = next + 2 >= stop || IsColourPrefix((letter << 16) | (characters[next + 1] << 8) | characters[next + 2] | 0x2020);
                if (mayBeColour && !(next == at ? _isInWord : IsLetter(characters[next - 1])))
                {
                    source.Position = start + next;
                    break;
                }
            }
        }

        _isInWord = next == at ? _isInWord : IsLetter(characters[next - 1]);
        return next;
    }

    private static bool IsLetter(int next) => next is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= 'À' and <= 'ӿ');

    /// <param name="letters">The first three of a word, in lower case, a byte each.</param>
    private static bool IsColourPrefix(int letters) => letters
        is ('b' << 16) + ('l' << 8) + 'a' or ('w' << 16) + ('h' << 8) + 'i' or ('w' << 16) + ('e' << 8) + 'i'
        or ('s' << 16) + ('c' << 8) + 'h' or ('n' << 16) + ('o' << 8) + 'i' or ('n' << 16) + ('e' << 8) + 'g';

    private static bool IsCapital(int next) => next is (>= 'A' and <= 'Z') or (>= 'А' and <= 'Я') or 'Ё';

    private int SwapIdeograph(int next)
    {
        int swapped = next is '黑' or '黒' ? '白' : next == '白' ? (IsJapanese() ? '黒' : '黑') : next == '흑' ? '백' : next == '백' ? '흑' : next;
        HasSwapped |= swapped != next;
        return swapped;
    }

    // Japanese writes black in its own way, and so does a Japanese font. Kana nearby tell, or the 番 of "White to play".
    private bool IsJapanese()
    {
        int position = source.Position;
        bool isJapanese = false;
        for (int count = 0; count < LongestWord && !isJapanese; count++)
        {
            isJapanese = source.Read() is (>= 'ぁ' and <= 'ヿ') or '番' or '黒';
        }

        source.Position = position;
        return isJapanese;
    }

    /// <summary>Reads the rest of a word, if it names a colour.</summary>
    private bool Replace(int first, int start)
    {
        char[] word = _word;
        int second = source.Position;
        int end = second;
        int length = 1;
        int capitals = 0;
        word[0] = '|';
        for (int next = first; length <= LongestWord && IsLetter(next); next = source.Read())
        {
            capitals += IsCapital(next) ? 1 : 0;
            word[length++] = (char)(next == 'Ё' ? 'ё' : IsCapital(next) ? next + 0x20 : next);
            end = source.Position;
        }

        word[length++] = '>';
        int at = length < 6 ? -1 : _words.IndexOf(new string(word, 0, length));
        source.Position = at < 0 ? second : end;
        if (at < 0)
        {
            return false;
        }

        at += length;
        char[] replacement = _replacement = _words.Substring(at, _words.IndexOf('|', at) - at).ToCharArray();
        for (int i = 0; i < (capitals > 1 ? replacement.Length : capitals); i++)
        {
            replacement[i] = (char)(replacement[i] == 'ё' ? 'Ё' : replacement[i] == 'ß' ? 'ß' : replacement[i] - 0x20);
        }

        _replacedAt = start;
        _given = 0;
        return HasSwapped = true;
    }
}
