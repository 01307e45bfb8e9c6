using Goban.Platform;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>
/// Writes one value from typed characters and from pieces of old values, so that it ends where it should under every
/// reading. <see cref="ValueScanner"/> knows no encoding, and may take a backslash or a bracket after a byte outside ASCII for the
/// second half of a character. Wherever it could, a soft line break is put between them, which reads as nothing.
/// </summary>
internal sealed class ValueWriter(NodeDraft draft, SgfText text, GameCharset charsets, Charset charset)
{
    private readonly byte[] _bytes = new byte[Charsets.MaxLength];

    /// <summary>The last byte of the last character, if that is outside ASCII, or else 0.</summary>
    private int _tail;

    /// <summary>The LF or CR just written, if it is a line break by itself, or else 0.</summary>
    private int _loneBreak;

    /// <summary>The bytes since the last one that can be no second half.</summary>
    private int _run;

    /// <summary>Whether those bytes might be paired in another way.</summary>
    private bool _isAmbiguous;

    /// <summary>Whether a character that was to be converted meant nothing.</summary>
    public bool HasLostText { get; private set; }

    private bool MayLead => _tail == '\\' || (_tail >= 0x80 && (_isAmbiguous || (charset != Charset.Utf8 && _run >= ValueScanner.LookBack)));

    /// <summary>Adds a character, which the charset must have.</summary>
    public void Put(int character)
    {
        if (character >= 0x80)
        {
            PutBytes(charsets.Charsets.Encode(charset, character, _bytes, 0), true);
        }
        else if (character is ']' or '\\')
        {
            PutEscaped(character);
        }
        else if (character == '\n')
        {
            PutBreak(character, 0);
        }
        else if (character != '\r')
        {
            PutAscii(character < ' ' ? ' ' : character);
        }
    }

    /// <summary>Adds a part of an old value, converted if its charset is another.</summary>
    public void Copy(int address, int end, Charset from)
    {
        while (address < end)
        {
            int next = text.ByteAt(address);
            address = next >= 0x80 ? CopyCharacter(address, end, from)
                : next == '\\' ? CopyEscape(address + 1, end)
                : next is '\n' or '\r' ? CopyBreak(address, end)
                : CopyAscii(address, end);
        }
    }

    /// <param name="isBeforePlainSgf">Whether what follows the value cannot be taken for more of it.</param>
    public void Close(bool isBeforePlainSgf) => draft.Put(MayLead && !isBeforePlainSgf ? "\\\n]" : "]");

    private void PutAscii(int value)
    {
        // What follows a second byte that looks like a bracket must not look like SGF.
        if (_tail == ']' && value != '\\')
        {
            PutSoftBreak();
        }

        draft.Put(value);
        _tail = _loneBreak = 0;
        _run = value < 0x40 ? 0 : _run + 1;
        _isAmbiguous &= _run > 0;
    }

    private void PutSoftBreak()
    {
        PutAscii('\\');
        PutBreak('\n', 0);
    }

    private void PutEscaped(int value)
    {
        if (MayLead && value is ']' or '\\')
        {
            PutSoftBreak();
        }

        PutAscii('\\');
        PutAscii(value);
    }

    // LF, CR, CRLF and LFCR are each one break, so two breaks that meet must not make a pair.
    private void PutBreak(int first, int second)
    {
        if (_tail == ']')
        {
            PutSoftBreak();
        }

        bool wouldPair = _loneBreak != 0 && first != _loneBreak;
        first = wouldPair ? _loneBreak : first;
        PutAscii(first);
        if (second == 0 || wouldPair)
        {
            _loneBreak = first;
        }
        else
        {
            PutAscii(second);
        }
    }

    private void PutBytes(int length, bool isWhole)
    {
        for (int i = 0; i < length; i++)
        {
            draft.Put(_bytes[i]);
            _tail = _bytes[i];
        }

        _loneBreak = 0;
        _run += length;
        _isAmbiguous |= !isWhole || (charset != Charset.Utf8 && (length != 2 || _tail <= 0xA0 || _bytes[0] <= 0xA0));
    }

    private int CopyCharacter(int address, int end, Charset from)
    {
        int decoded = charsets.Decode(from, address, end);
        int length = decoded >> 24;
        int character = decoded & Charsets.CodePointMask;
        if (from == charset)
        {
            text.Read(address, _bytes, 0, length);
            PutBytes(length, decoded != Charsets.Bad);
            return address + length;
        }

        if (character == Charsets.Replacement && !charsets.Charsets.HasTable(from))
        {
            throw new CardException(CardException.CannotRead);
        }

        // A private character stands for one that the table does not know, such as those of Hong Kong's Big5.
        HasLostText |= character is Charsets.Replacement or (>= 0xE000 and < 0xF900);
        Put(character);
        return address + length;
    }

    private int CopyEscape(int address, int end)
    {
        // A backslash before a byte outside ASCII, or before nothing, escapes nothing.
        int next = address < end ? text.ByteAt(address) : 0x80;
        if (next >= 0x80)
        {
            return address;
        }

        if (next is '\n' or '\r')
        {
            PutAscii('\\');
            return CopyBreak(address, end);
        }

        PutEscaped(next);
        return address + 1;
    }

    private int CopyBreak(int address, int end)
    {
        int first = text.ByteAt(address);
        int other = '\n' + '\r' - first;
        bool isPair = address + 1 < end && text.ByteAt(address + 1) == other;
        PutBreak(first, isPair ? other : 0);
        return address + (isPair ? 2 : 1);
    }

    // Most of a long comment passes through here, so a stretch of plain ASCII is found on locals and copied at once.
    private int CopyAscii(int address, int end)
    {
        int first = text.Locate(address);
        byte[] bytes = text.Window;
        int value = bytes[first];
        if (value == ']')
        {
            PutEscaped(value);
            return address + 1;
        }

        int limit = text.Limit - first < end - address ? text.Limit : first + end - address;
        int at = first + 1;
        while (at < limit && bytes[at] is >= (byte)' ' and < 0x80 and not (byte)'\\' and not (byte)']')
        {
            at++;
        }

        // Only the last word counts towards the run, so it goes the slow way.
        int word = at - 1;
        while (word > first && bytes[word] >= 0x40)
        {
            word--;
        }

        PutAscii(value);
        int stop = address + at - first;
        int next = word > first ? address + word - first : address + 1;
        draft.Copy(address + 1, next);
        for (; next < stop; next++)
        {
            PutAscii(text.ByteAt(next));
        }

        return stop;
    }
}
