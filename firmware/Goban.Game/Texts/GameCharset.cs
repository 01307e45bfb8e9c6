using System;
using Goban.Platform;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>
/// The encoding of one game. CA is only a hint, since it is often wrong or missing. The guess is put off until text
/// outside ASCII is first read, so that it is made from where the evidence is, and most games never pay for it.
/// </summary>
internal sealed class GameCharset(Card card, Charsets charsets, SgfDocument document, IGameListener? listener)
{
    private const int Utf8Sample = 18;

    /// <summary>How many samples an edit may take to settle a doubt.</summary>
    private const int MostSamples = 8;

    public readonly Charsets Charsets = charsets;

    private readonly byte[] _bytes = new byte[Charsets.MaxLength];
    private CharsetLabel? _label;
    private int _root;
    private bool _isWritten;
    private bool _hasByteOrderMark;
    private Charset _guess;
    private Basis _guessBasis;
    private int _sampledTo;

    /// <summary>The player's choice for this file, or <see cref="Charset.Unknown"/>.</summary>
    public Charset Chosen { get; set; }

    /// <summary>What CA names, if that is a charset.</summary>
    public Charset Declared => _label == null ? Charset.Unknown : _label.Charset;

    /// <summary>Whether CA leaves out what vendors added to <see cref="Declared"/>.</summary>
    public bool IsDeclaredNarrowly => _label != null && _label.IsNarrow;

    /// <summary>The value of CA if it names an encoding that is not known here, or else null.</summary>
    public string? Unsupported => _hasByteOrderMark ? null : _label?.Unsupported;

    /// <summary>What a reader is told to expect before any text: a byte order mark outranks CA.</summary>
    public Charset Claimed => _hasByteOrderMark ? Charset.Utf8 : Declared;

    /// <summary>The encoding in which text is read, as far as it is known. <see cref="Basis"/> says how.</summary>
    public Charset Current => _isWritten ? Declared : Chosen != Charset.Unknown ? Chosen : _guess != Charset.Unknown ? _guess : Claimed;

    public Basis Basis => _isWritten ? Basis.Written
        : Chosen != Charset.Unknown ? Basis.Chosen
        : Unsupported != null ? Basis.Unsupported
        : _guess != Charset.Unknown && _guessBasis != Basis.Declared ? _guessBasis
        : _hasByteOrderMark ? Basis.ByteOrderMark
        : Declared != Charset.Unknown ? Basis.Declared
        : Basis.None;

    /// <summary>Whether the file leaves the encoding in doubt, even if the player has chosen one since.</summary>
    public bool IsInDoubt => !_isWritten && (_guessBasis == Basis.Doubtful || Unsupported != null);

    /// <summary>Takes up a game, or the same one again after its root was edited.</summary>
    public void Start(int root, CharsetLabel? label, bool isAnother)
    {
        SgfText text = document.Text;
        _root = root;
        _label = label;
        _isWritten = (document.Nodes.Info(root) & NodeInfo.CharsetDeclared) != 0;
        if (isAnother)
        {
            _hasByteOrderMark = listener != null && text.Length > 2 && text.ByteAt(0) == 0xEF && text.ByteAt(1) == 0xBB;
            _guess = Charset.Unknown;
            _guessBasis = Basis.None;
        }
    }

    /// <summary>Returns the encoding of another game in the same file, which keeps its doubts to itself.</summary>
    /// <param name="declaration">A reader of the root's CA, or null if it has none.</param>
    public GameCharset ForOtherGame(int root, PropertyReader? declaration)
    {
        var other = new GameCharset(card, Charsets, document, null) { Chosen = Chosen };
        other.Start(root, declaration == null ? null : new GameRoot(declaration).Label, true);
        other._hasByteOrderMark = _hasByteOrderMark;
        return other;
    }

    /// <summary>Returns the encoding of a value, given its first byte outside ASCII and its end. It may use the card's block.</summary>
    public Charset For(int address, int end)
    {
        if (_isWritten || Chosen != Charset.Unknown)
        {
            return Current;
        }

        // Programs that claim UTF-8 may still have copied some values in from elsewhere, so each is judged alone.
        if (Claimed == Charset.Utf8 && Utf8Shape.IsValid(document.Text, address, end < address + Utf8Sample ? end : address + Utf8Sample, true)
            && (end - address > 1 || _guess == Charset.Utf8))
        {
            return Charset.Utf8;
        }

        if (_guess == Charset.Unknown || (_guessBasis == Basis.Doubtful && address >= _sampledTo && address < SgfText.JournalAddress))
        {
            Guess(address, end);
        }

        return _guess;
    }

    /// <summary>Returns the guess that reading a value near the game's start would make, for a caller to take in steps; or null if none is due.</summary>
    public CharsetGuess? BeginGuess(int address, int end)
    {
        if (_isWritten || Chosen != Charset.Unknown || _guess != Charset.Unknown || Claimed == Charset.Utf8 || (address = FindNonAscii(address, end)) >= end)
        {
            return null;
        }

        int start = GameStart();
        if (address < start || address >= start + (card.Block.Length / 2))
        {
            return null;
        }

        byte[] sample = new byte[Take(start, GameEnd(), 0, card.Block.Length)];
        Array.Copy(card.Block, sample, sample.Length);
        _sampledTo = start + sample.Length;
        return new CharsetGuess(sample, sample.Length, Claimed);
    }

    /// <summary>Takes the outcome of a guess, unless an earlier one is as good.</summary>
    public void Adopt(CharsetGuess weighing)
    {
        Charset guess = weighing.Choose(out Basis basis);
        bool isFirst = _guess == Charset.Unknown;
        if (guess == Charset.Unknown || (!isFirst && basis == Basis.Doubtful))
        {
            return;
        }

        _guess = guess;
        _guessBasis = basis;
        if (isFirst && IsInDoubt)
        {
            listener?.Tell((Unsupported == null ? "Unsure of the text encoding" : "The encoding " + Unsupported + " is not supported")
                + ": reading it as " + Charsets.Label(guess) + ". The menu can change that");
        }
    }

    /// <summary>Makes the guess from all of the game that bears on it, and keeps to it from then on, as an edit needs.</summary>
    public void Decide()
    {
        if (_isWritten || Chosen != Charset.Unknown)
        {
            return;
        }

        int address = GameStart();
        if (_guess == Charset.Unknown)
        {
            Guess(address, 0);
        }

        if (Current != Charset.Utf8)
        {
            document.Index.Complete();
            int end = GameEnd();
            for (int samples = 0; samples < MostSamples && _guessBasis is Basis.None or Basis.Doubtful; samples++)
            {
                address = FindNonAscii(_sampledTo, end);
                if (address >= end)
                {
                    break;
                }

                Guess(address, end);
            }
        }

        _sampledTo = int.MaxValue;
        if (_guess == Charset.Unknown && Claimed > Charset.Utf8)
        {
            _guess = Claimed;
            _guessBasis = Basis.Declared;
        }
    }

    /// <summary>Returns the address of the first byte outside ASCII in a span, or else its end.</summary>
    public int FindNonAscii(int from, int to)
    {
        SgfText text = document.Text;
        while (from < to)
        {
            int at = text.Locate(from);
            int end = text.Limit - at < to - from ? text.Limit : at + to - from;
            int found = Charsets.FindNonAscii(text.Window, at, end);
            from += found - at;
            if (found < end)
            {
                break;
            }
        }

        return from;
    }

    /// <summary>Does as <see cref="Charsets.Decode"/> for a character of the file.</summary>
    public int Decode(Charset charset, int address, int end)
    {
        // A card without the table of code pages still shows the many letters that a Latin one shares with the west.
        if (charset >= CodePages.First && CodePages.IsLatin(charset) && !Charsets.HasTable(charset))
        {
            charset = Charset.Western;
        }

        SgfText text = document.Text;
        int at = text.Locate(address);
        int count = end - address < Charsets.MaxLength ? end - address : Charsets.MaxLength;
        if (at + count <= text.Limit)
        {
            return Charsets.Decode(charset, text.Window, at, at + count);
        }

        text.Read(address, _bytes, 0, count);
        return Charsets.Decode(charset, _bytes, 0, count);
    }

    /// <summary>Returns where the game starts in the file, or the file's end for a game that is not in it.</summary>
    private int GameStart()
    {
        int variation = document.Nodes.Records.Get(_root + Node.Variation);
        return variation == 0 ? document.Text.Length
            : variation == 1 ? document.Nodes.Records.Get(Node.Collection + Node.End)
            : document.Index.Table.OpenOf(variation);
    }

    /// <summary>Returns where the game ends in the file, or the file's end while that is unknown.</summary>
    private int GameEnd()
    {
        int variation = document.Nodes.Records.Get(_root + Node.Variation);
        VariationTable table = document.Index.Table;
        return variation < table.Count && table.CloseOf(variation) > 0 ? table.CloseOf(variation) : document.Text.Length;
    }

    // The sample is the start of the game, with its names, and the text at hand if that lies further on.
    private void Guess(int address, int end)
    {
        byte[] sample = card.Block;
        int start = GameStart();
        int gameEnd = GameEnd();
        bool isNearStart = address >= start && address < start + (sample.Length / 2);
        int count = Take(start, gameEnd, 0, isNearStart ? sample.Length : sample.Length / 2);
        _sampledTo = start + count;
        if (!isNearStart)
        {
            while (count > 0 && sample[count - 1] >= 0x40)
            {
                count--;
            }

            count += Take(address, address < SgfText.JournalAddress ? gameEnd : end, count, sample.Length - count);
            _sampledTo = address < SgfText.JournalAddress ? address + (sample.Length / 2) : _sampledTo;
        }

        if (Charsets.FindNonAscii(sample, 0, count) < count)
        {
            Adopt(new CharsetGuess(sample, count, Claimed));
        }
    }

    private int Take(int from, int to, int offset, int most)
    {
        int count = to - from < most ? to - from : most;
        document.Text.Read(from, card.Block, offset, count);
        return count < 0 ? 0 : count;
    }
}
