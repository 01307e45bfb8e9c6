namespace Goban.Text;

/// <summary>
/// Chooses the encoding under which a sample is the likeliest text. Each candidate pays, in bits, for how surprising
/// its reading of the same bytes is, and the cheapest wins.
/// </summary>
/// <param name="declared">What CA says, or <see cref="Charset.Unknown"/>.</param>
internal sealed class CharsetGuess(byte[] sample, int count, Charset declared)
{
    /// <summary>The bytes outside ASCII that are weighed. More would take too long and seldom change the result.</summary>
    private const int MaxEvidence = 64;

    /// <summary>So many characters are not valid UTF-8 by chance.</summary>
    private const int ConvincingUtf8 = 10;

    private const int DeclaredCredit = 20;
    private const int CertainMargin = 7;

    /// <summary>A reading that costs more than this for each byte is unlike any language that is known here.</summary>
    private const int PlausibleCost = 12;

    /// <summary>The same for Cyrillic, in which any other alphabet's bytes are letters too.</summary>
    private const int PlausibleCyrillicCost = 7;

    /// <summary>What a byte costs that follows on from the one before, as in a list of the alphabet that CA names.</summary>
    private const int ListedCost = 2;

    /// <summary>Fewer bytes than this make a likely word in some other script too often.</summary>
    private const int FewBytes = 5;
    private const int Impossible = 10000;

    /// <summary>Where the bytes outside ASCII lie.</summary>
    private readonly int[] _evidence = new int[MaxEvidence];
    private int _evidenceCount;
    private int _validUtf8;
    private int _invalidUtf8;

    // The candidates are weighed in their order.
    private Charset _next;
    private Charset _best = Charset.Western;
    private int _least = Impossible;
    private int _second = Impossible;

    private int Credit => DeclaredCredit + (_evidenceCount / 2);

    private bool IsPlainlyUtf8 => _validUtf8 >= ConvincingUtf8 + (2 * _invalidUtf8) || (declared == Charset.Utf8 && _invalidUtf8 == 0);

    /// <summary>Weighs one more candidate, for a caller that works in slices. The sample must stay as it is meanwhile.</summary>
    /// <returns>True once <see cref="Choose"/> has no more to do.</returns>
    public bool Step()
    {
        Charset charset = _next;
        if (charset == Charset.Unknown)
        {
            Gather();
        }
        else if (_evidenceCount == 0 || (charset > Charset.Utf8 && IsPlainlyUtf8) || (charset > Charset.Koi8R && charset > declared))
        {
            return true;
        }
        else
        {
            int cost = charset == Charset.Utf8 ? Utf8Cost() : charset == declared || IsRival(charset) ? Cost(charset, _second) : Impossible;
            cost -= charset == declared ? Credit : 0;
            _second = cost < _least ? _least : cost < _second ? cost : _second;
            _best = cost < _least ? charset : _best;
            _least = cost < _least ? cost : _least;
        }

        _next++;
        return false;
    }

    /// <returns>What was declared if the sample is all ASCII, and otherwise never <see cref="Charset.Unknown"/>.</returns>
    public Charset Choose(out Basis basis)
    {
        while (!Step())
        {
        }

        if (_evidenceCount == 0)
        {
            basis = declared == Charset.Unknown ? Basis.None : Basis.Declared;
            return declared;
        }

        if (IsPlainlyUtf8)
        {
            basis = declared == Charset.Utf8 ? Basis.Declared : Basis.Evident;
            return Charset.Utf8;
        }

        // A reading that makes no sense itself does not overrule a CA that someone chose.
        Charset best = declared > Charset.Western && !IsPlausible(_best, _least) ? declared : _best;
        basis = BasisOf(best, _least, _second - _least);
        return best;
    }

    /// <summary>Returns what a charset pays for being rarer than others among files that do not name theirs.</summary>
    private static int Rarity(Charset charset) => charset switch
    {
        Charset.ShiftJis or Charset.Korean => 1,
        Charset.Big5 or Charset.Cyrillic => 2,
        Charset.Windows1250 => 5,
        Charset.Iso2 => 6,
        Charset.EucJp or Charset.Koi8R => 9,
        _ => 0,
    };

    private bool IsPlausible(Charset charset, int cost) =>
        cost - Rarity(charset) <= (charset is Charset.Cyrillic or Charset.Koi8R ? PlausibleCyrillicCost : PlausibleCost) * (_evidenceCount + 1);

    private Basis BasisOf(Charset best, int cost, int margin)
    {
        // Many programs write ISO-8859-1 whatever the text is, so that CA counts only where the text bears it out.
        if (best == declared && (best != Charset.Western || margin >= Credit))
        {
            return Basis.Declared;
        }

        bool isScant = _evidenceCount < FewBytes && best != Charset.Utf8 && !CodePages.IsLatin(best);
        return margin < CertainMargin * (isScant ? 2 : 1) || !IsPlausible(best, cost) ? Basis.Doubtful
            : best == Charset.Utf8 && _invalidUtf8 == 0 ? Basis.Evident
            : Basis.Guessed;
    }

    /// <summary>Says whether a charset is weighed although CA does not name it.</summary>
    private bool IsRival(Charset charset)
    {
        // Nobody names one of the rarer code pages by default, though Russian programs mix up theirs.
        bool isDeliberate = declared is Charset.Latin9 or >= CodePages.First;
        if (isDeliberate && !Charsets.IsMultiByte(charset) && !(charset == Charset.Cyrillic && declared is Charset.Koi8R or Charset.Koi8U))
        {
            return false;
        }

        return charset switch
        {
            Charset.Latin9 or > Charset.Koi8R => false,
            Charset.Windows1250 => ReadsOtherwise(charset, Charset.Western),
            Charset.Iso2 => ReadsOtherwise(charset, Charset.Western) && ReadsOtherwise(charset, Charset.Windows1250),
            _ => true,
        };
    }

    private bool ReadsOtherwise(Charset charset, Charset other)
    {
        for (int i = 0; i < _evidenceCount; i++)
        {
            int value = sample[_evidence[i]];
            if (LatinCosts.CentralLetter(charset, value) != LatinCosts.CentralLetter(other, value))
            {
                return true;
            }
        }

        return false;
    }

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
        const int FirstHanja = 0xCA;
        const int MisreadUtf8 = 16;
        bool isMultiByte = Charsets.IsMultiByte(charset);
        bool isLatin = CodePages.IsLatin(charset);
        int cost = charset == declared && charset >= CodePages.First ? 0 : Rarity(charset);
        cost += charset >= CodePages.First && _invalidUtf8 == 0 && (isLatin || _validUtf8 > 2) ? MisreadUtf8 * _validUtf8 : 0;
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
            if (isMultiByte)
            {
                int length = MultiByte.Length(charset, sample, at, count);
                next = at + (length == 0 ? 1 : length);
                cost += length == 0 ? (next == count ? 0 : 30) : IdeographCosts.Of(charset, sample, at, length);

                // Korean keeps to one script within a word, but for its endings. Chinese misread as Korean does not.
                cost += charset == Charset.Korean && length == 2 && sample[at] >= FirstHanja && !startsRun && ByteAt(at - 2) is >= 0xB0 and < FirstHanja ? 4 : 0;
                cost += length == 2 && sample[at + 1] == ']' && EndsValue(next) ? 12 : 0;

                // Of these languages only Korean puts spaces between words.
                cost += charset != Charset.Korean && ByteAt(next) == ' ' && ByteAt(next + 1) >= 0x80 ? 3 : 0;
            }
            else
            {
                next = at + 1;
                cost += charset == declared && sample[at] == before + 1 ? ListedCost
                    : isLatin ? LatinCosts.Of(charset, sample[at], before, ByteAt(next))
                    : AlphabetCosts.Of(charset, sample[at], before);
            }

            cost += Neighbours(isLatin, startsRun ? before : 0, ByteAt(next));
        }

        return cost;
    }

    /// <summary>Returns the cost of the ASCII around a character. Only Latin letters share their words with it.</summary>
    private static int Neighbours(bool isLatin, int before, int after)
    {
        // Each pays for the byte that follows, because another candidate may have taken it as a second byte.
        int cost = after >= 0x80 ? 0 : after < '@' || after == ']' ? 1 : 4;
        if (!isLatin)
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
