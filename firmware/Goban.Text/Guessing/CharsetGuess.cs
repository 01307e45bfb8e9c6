namespace Goban.Text;

/// <summary>
/// Chooses the encoding under which a sample is the likeliest text. Each candidate pays, in bits, for how surprising
/// its reading of the same bytes is, and the cheapest wins.
/// </summary>
internal sealed class CharsetGuess(byte[] sample, int count)
{
    /// <summary>The bytes outside ASCII that are weighed. More would take too long and seldom change the result.</summary>
    private const int MaxEvidence = 64;

    /// <summary>So many characters are not valid UTF-8 by chance.</summary>
    private const int ConvincingUtf8 = 10;

    private const int DeclaredCredit = 20;
    private const int CertainMargin = 7;
    private const int Impossible = 10000;

    /// <summary>Where the bytes outside ASCII lie.</summary>
    private readonly int[] _evidence = new int[MaxEvidence];
    private int _evidenceCount;
    private int _validUtf8;
    private int _invalidUtf8;

    public Charset Choose(Charset declared, out bool certain)
    {
        certain = true;
        Gather();
        if (_evidenceCount == 0)
        {
            return declared;
        }

        int utf8 = Utf8Cost();
        if (_validUtf8 >= ConvincingUtf8 + (2 * _invalidUtf8) || (declared == Charset.Utf8 && _invalidUtf8 == 0))
        {
            return Charset.Utf8;
        }

        // The two Western sets differ in eight rare characters, so only CA can tell them apart.
        Charset skipped = declared == Charset.Latin9 ? Charset.Western : Charset.Latin9;
        Charset best = Charset.Western;
        int least = Impossible;
        int second = Impossible;
        for (var charset = Charset.Utf8; charset <= Charsets.Last; charset++)
        {
            int cost = charset == skipped ? Impossible : charset == Charset.Utf8 ? utf8 : Cost(charset, second);
            cost -= charset == declared ? Credit : 0;
            if (cost < least)
            {
                second = least;
                least = cost;
                best = charset;
            }
            else if (cost < second)
            {
                second = cost;
            }
        }

        // Many programs write ISO-8859-1 whatever the text is, so that CA alone settles nothing.
        certain = (best == declared && best != Charset.Western) || second - least >= CertainMargin;
        return best;
    }

    private int Credit => DeclaredCredit + (_evidenceCount / 2);

    /// <summary>Returns what a charset pays for being rarer than others among files that do not name theirs.</summary>
    private static int Rarity(Charset charset) => charset switch
    {
        Charset.ShiftJis or Charset.Korean => 1,
        Charset.Big5 or Charset.Cyrillic => 2,
        Charset.EucJp => 9,
        _ => 0,
    };

    private void Gather()
    {
        int at = Charsets.FindNonAscii(sample, 0, count);
        while (at < count && _evidenceCount < MaxEvidence)
        {
            if (!IsInMove(at) && !IsInMove(at - 1))
            {
                _evidence[_evidenceCount++] = at;
            }

            if (++at < count && sample[at] < 0x80)
            {
                at = Charsets.FindNonAscii(sample, at, count);
            }
        }
    }

    // Some programs go on counting past 'z' on a large board, and those bytes are not text.
    private bool IsInMove(int at) => at >= 3 && sample[at - 1] == '[' && sample[at - 3] == ';' && ByteAt(at - 2) is 'B' or 'W';

    private int Utf8Cost()
    {
        const int ValidityCredit = 10;
        int cost = 0;
        int next = 0;
        for (int i = 0; i < _evidenceCount; i++)
        {
            int at = _evidence[i];
            if (at < next)
            {
                continue;
            }

            int decoded = Utf8.Decode(sample, at, count);
            next = at + (decoded >> 24);
            if (decoded != Charsets.Bad)
            {
                _validUtf8++;
                cost += AlphabetCosts.Unicode(decoded & Charsets.CodePointMask, ByteAt(at - 1), ByteAt(next));
                continue;
            }

            while (ByteAt(next) is >= 0x80 and < 0xC0 && next < at + 3)
            {
                next++;
            }

            // The sample may end inside a character, and servers cut names inside one.
            bool isStart = sample[at] is >= 0xC2 and <= 0xF4;
            if (!isStart || next < count)
            {
                _invalidUtf8++;
                cost += isStart && sample[next] == ']' ? 12 : 14 * (next - at);
            }
        }

        return _invalidUtf8 == 0 ? cost - ValidityCredit : _invalidUtf8 < _validUtf8 ? cost : Impossible;
    }

    /// <param name="enough">A cost beyond which the exact figure does not matter.</param>
    private int Cost(Charset charset, int enough)
    {
        int cost = Rarity(charset);
        int next = 0;
        enough += Credit;
        for (int i = 0; i < _evidenceCount && cost < enough; i++)
        {
            int at = _evidence[i];
            if (at < next)
            {
                continue;
            }

            int before = ByteAt(at - 1);
            bool startsRun = at > next && before < 0x80;
            if (charset >= Charset.Gbk)
            {
                int length = MultiByte.Length(charset, sample, at, count);
                next = at + (length == 0 ? 1 : length);
                cost += length == 0 ? (next == count ? 0 : 30) : IdeographCosts.Of(charset, sample, at, length);
                cost += length == 2 && sample[at + 1] == ']' && EndsValue(next) ? 12 : 0;

                // Of these languages only Korean puts spaces between words.
                cost += charset != Charset.Korean && ByteAt(next) == ' ' && ByteAt(next + 1) >= 0x80 ? 3 : 0;
            }
            else
            {
                next = at + 1;
                cost += charset == Charset.Cyrillic ? AlphabetCosts.Cyrillic(sample[at], before) : AlphabetCosts.Western(sample[at], before);
            }

            cost += Neighbours(charset, startsRun ? before : 0, ByteAt(next));
        }

        return cost;
    }

    /// <summary>Returns the cost of the ASCII around a character. Only Western letters share their words with it.</summary>
    private static int Neighbours(Charset charset, int before, int after)
    {
        // Each pays for the byte that follows, because another candidate may have taken it as a second byte.
        int cost = after >= 0x80 ? 0 : after < '@' || after == ']' ? 1 : 4;
        if (charset >= Charset.Cyrillic)
        {
            cost += (before is >= 'a' and <= 'z' ? 7 : before is >= 'A' and <= 'Z' ? 4 : 0) + (after is >= 'a' and <= 'z' ? 5 : 0);
        }

        return cost;
    }

    /// <summary>Says whether what follows a closing bracket looks like SGF and not like more text.</summary>
    private bool EndsValue(int at)
    {
        while (ByteAt(at) is (>= 'A' and <= 'Z') or ' ' or '\r' or '\n')
        {
            at++;
        }

        return ByteAt(at) is '[' or ';' or '(' or ')';
    }

    private int ByteAt(int at) => at >= 0 && at < count ? sample[at] : 0;
}
