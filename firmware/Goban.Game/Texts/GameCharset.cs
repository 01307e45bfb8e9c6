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

    public readonly Charsets Charsets = charsets;

    private readonly byte[] _bytes = new byte[Charsets.MaxLength];
    private int _root;
    private bool _isTrusted;
    private bool _toldOfDoubt;
    private Charset _guess;
    private int _sampledTo;

    /// <summary>The player's choice for this file, or <see cref="Charset.Unknown"/>.</summary>
    public Charset Chosen { get; set; }

    /// <summary>What CA says, or <see cref="Charset.Unknown"/>.</summary>
    public Charset Declared { get; private set; }

    /// <summary>False if <see cref="Current"/> is a doubtful guess.</summary>
    public bool IsCertain { get; private set; }

    /// <summary>The encoding as far as it is known, which is <see cref="Charset.Unknown"/> for ASCII without CA.</summary>
    public Charset Current => _isTrusted ? Declared : Chosen != Charset.Unknown ? Chosen : _guess != Charset.Unknown ? _guess : Claimed;

    private Charset Claimed => HasByteOrderMark ? Charset.Utf8 : Declared;

    private bool HasByteOrderMark { get; set; }

    /// <summary>Takes up a game, or the same one again after its root was edited.</summary>
    public void Start(int root, Charset declared, bool isAnother)
    {
        SgfText text = document.Text;
        _root = root;
        _isTrusted = (document.Nodes.Info(root) & NodeInfo.CharsetDeclared) != 0;
        if (isAnother)
        {
            HasByteOrderMark = listener != null && text.Length > 2 && text.ByteAt(0) == 0xEF && text.ByteAt(1) == 0xBB;
            _guess = Charset.Unknown;
            _toldOfDoubt = false;
            IsCertain = true;
        }

        Declared = declared;
    }

    /// <summary>Returns the encoding of another game in the same file, which keeps its doubts to itself.</summary>
    public GameCharset ForOtherGame(int root)
    {
        var other = new GameCharset(card, Charsets, document, null) { Chosen = Chosen };
        other.Start(root, new GameRoot(document.Nodes.Read(root)).Charset, true);
        other.HasByteOrderMark = HasByteOrderMark;
        return other;
    }

    /// <summary>Returns the encoding of a value, given its first byte outside ASCII and its end. It may use the card's block.</summary>
    public Charset For(int address, int end)
    {
        if (_isTrusted || Chosen != Charset.Unknown)
        {
            return Current;
        }

        // Programs that claim UTF-8 may still have copied some values in from elsewhere, so each is judged alone.
        if (Claimed == Charset.Utf8 && Utf8Shape.IsValid(document.Text, address, end < address + Utf8Sample ? end : address + Utf8Sample, true)
            && (end - address > 1 || _guess == Charset.Utf8))
        {
            return Charset.Utf8;
        }

        if (_guess == Charset.Unknown || (!IsCertain && address >= _sampledTo && address < SgfText.EditOrigin))
        {
            Guess(address, end);
        }

        return _guess;
    }

    /// <summary>Returns the encoding after looking at the start of the game, if no text has been read yet.</summary>
    public Charset Decide()
    {
        if (_guess == Charset.Unknown && !_isTrusted && Chosen == Charset.Unknown)
        {
            Guess(GameStart(), 0);
        }

        return Current;
    }

    /// <summary>Does as <see cref="Charsets.Decode"/> for a character of the file.</summary>
    public int Decode(Charset charset, int address, int end)
    {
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
    public int GameStart()
    {
        int variation = document.Nodes.Records.Get(_root + Node.Variation);
        return variation == 0 ? document.Text.Length
            : variation == 1 ? document.Nodes.Records.Get(Node.Collection + Node.End)
            : document.Index.Table.OpenOf(variation);
    }

    /// <summary>Returns where the game ends in the file, or the file's end while that is unknown.</summary>
    public int GameEnd()
    {
        int variation = document.Nodes.Records.Get(_root + Node.Variation);
        VariationTable table = document.Index.Table;
        return variation < table.Count && table.CloseOf(variation) >= 0 ? table.CloseOf(variation) : document.Text.Length;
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

            count += Take(address, address < SgfText.EditOrigin ? gameEnd : end, count, sample.Length - count);
            _sampledTo = address < SgfText.EditOrigin ? address + (sample.Length / 2) : _sampledTo;
        }

        if (Charsets.FindNonAscii(sample, 0, count) == count)
        {
            return;
        }

        Charset guess = Charsets.Guess(sample, count, Claimed, out bool certain);
        _guess = certain || _guess == Charset.Unknown ? guess : _guess;
        IsCertain = certain;
        if (!certain && !_toldOfDoubt)
        {
            _toldOfDoubt = true;
            listener?.Tell("Unsure of the text encoding: reading it as " + Charsets.Label(_guess) + ". The menu can change that");
        }
    }

    private int Take(int from, int to, int offset, int most)
    {
        int count = to - from < most ? to - from : most;
        document.Text.Read(from, card.Block, offset, count);
        return count < 0 ? 0 : count;
    }
}
