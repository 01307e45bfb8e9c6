using Goban.Import;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>What the start of a game says about it. Texts are kept as bytes, since only all of them together show their encoding.</summary>
internal sealed class GameHead(Charsets charsets) : InfoSink(charsets, Charset.Unknown)
{
    private const int LongestText = 80;
    private const int Escape = 27;

    public int Width = GameRoot.DefaultSide;
    public int Height = GameRoot.DefaultSide;
    public bool IsGo = true;

    /// <summary>The depth of the variation that sets up stones before the first move, or 0.</summary>
    public int SetupDepth;

    // The texts lie as values do in a file, which the guess at their encoding expects.
    private readonly byte[] _bytes = new byte[(int)Fact.Count * (LongestText + 2)];
    private readonly short[] _starts = new short[(int)Fact.Count];
    private readonly byte[] _lengths = new byte[(int)Fact.Count];
    private int _count;
    private bool _hasEscapes;
    private bool _hasWhiteStones;
    private bool _hasHandicap;

    public enum Fact
    {
        Black,
        White,
        Date,
        Result,
        Event,
        Name,
        Count,
    }

    /// <summary>Whether it starts from a position of its own, and is no record of a game between two players.</summary>
    public bool IsProblem => SetupDepth > 0 && (_hasWhiteStones || (!_hasHandicap && !Has(Fact.Black))) && !(Has(Fact.Result) && Has(Fact.Black) && Has(Fact.White));

    public void Take(PropertyReader value, int depth)
    {
        int length = value.ValueEnd - value.ValueStart;
        switch (value.Name)
        {
            case Property.AB or Property.AW:
                SetupDepth = SetupDepth == 0 ? depth : SetupDepth;
                _hasWhiteStones |= value.Name == Property.AW && length > 0;
                break;
            case Property.SZ when value.Number(0) >= 0:
                Width = value.Number(0);
                Height = value.Number(1) >= 0 ? value.Number(1) : Width;
                break;
            case Property.GM:
                IsGo = value.Number(0) <= 1;
                break;
            case Property.HA:
                _hasHandicap = value.Number(0) > 1;
                break;
            case Property.CA when Charset == Charset.Unknown:
                Charset = Charsets.Parse(value.ShortValue());
                break;

            // In SGF, TE holds one digit. Oro uses it for the event.
            case Property.TE when length == 1:
                break;
            default:
                int at = Reserve(value.Name, ref length);
                value.Text.Read(value.ValueStart, _bytes, at, length);
                _hasEscapes = true;
                break;
        }
    }

    public override void Start(int size) => Width = Height = size;

    public override void Info(string name, string value)
    {
        char[] bytes = Fields.Trim(value).ToCharArray();
        int length = bytes.Length;
        int at = Reserve((Property)((name[0] << 8) | name[1]), ref length);
        for (int index = 0; index < length; index++)
        {
            _bytes[at + index] = (byte)bytes[index];
        }
    }

    /// <summary>Begins the guess at the encoding of the texts.</summary>
    /// <returns>Null if they are all ASCII.</returns>
    public CharsetGuess? Guess() => Charsets.FindNonAscii(_bytes, 0, _count) == _count ? null : new CharsetGuess(_bytes, _count, Charset);

    /// <summary>Returns a text as it shows, read in <see cref="InfoSink.Charset"/>, or an empty string.</summary>
    public string Text(Fact fact)
    {
        byte[] bytes = _bytes;
        int at = _starts[(int)fact];
        int end = at + _lengths[(int)fact];
        char[] letters = new char[end - at];
        int count = 0;
        for (int escaped = -1; at < end;)
        {
            int next = bytes[at];
            if (next >= 0x80)
            {
                int decoded = Charsets.Decode(Charset, bytes, at, end);
                at += decoded >> 24;
                next = decoded & Charsets.CodePointMask;

                // A text that was cut may end within a character.
                bool isLeftOut = (decoded == Charsets.Bad && at + Charsets.MaxLength > end + 1) || Repertoire.IsIgnorable(next);
                count = isLeftOut ? count : CodePoints.Put(next, letters, count);
            }
            else if (next == Escape)
            {
                // ISO-2022-JP is read only when the file is opened.
                return "";
            }
            else if (next == '\\' && _hasEscapes && at != escaped)
            {
                // A soft line break vanishes.
                escaped = ++at;
                while (at < end && bytes[at] is (byte)'\r' or (byte)'\n')
                {
                    at++;
                }
            }
            else
            {
                letters[count++] = next < ' ' ? ' ' : (char)next;
                at++;
            }
        }

        return count == 0 ? "" : new string(letters, 0, count).Trim();
    }

    private bool Has(Fact fact) => _lengths[(int)fact] > 0;

    /// <summary>Makes room for the first value of a property that is kept, and for any other sets its length to 0.</summary>
    /// <returns>Where its bytes go.</returns>
    private int Reserve(Property name, ref int length)
    {
        Fact fact = name switch
        {
            Property.PB => Fact.Black,
            Property.PW => Fact.White,
            Property.DT or Property.RD => Fact.Date,
            Property.RE => Fact.Result,
            Property.EV or Property.TE => Fact.Event,
            Property.GN => Fact.Name,
            _ => Fact.Count,
        };
        length = fact == Fact.Count || Has(fact) ? 0 : length < LongestText ? length : LongestText;
        if (length == 0)
        {
            return 0;
        }

        _bytes[_count++] = (byte)'[';
        _starts[(int)fact] = (short)_count;
        _lengths[(int)fact] = (byte)length;
        _count += length;
        _bytes[_count++] = (byte)']';
        return _starts[(int)fact];
    }
}
