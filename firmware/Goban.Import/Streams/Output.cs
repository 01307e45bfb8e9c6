using Goban.Platform;
using Goban.Text;

namespace Goban.Import;

/// <summary>A new file, written in blocks and read back to see that the card kept it.</summary>
internal sealed class Output
{
    public const int PercentBeforeVerifying = 90;
    private const int BlockSize = 512;

    /// <summary>Whether a character could not be converted since the start.</summary>
    public bool LostText;

    private readonly Card _card;
    private readonly string _path;
    private readonly byte[] _bytes = new byte[BlockSize];
    private int _count;
    private int _length;
    private int _crc;

    public Output(Card card, string path)
    {
        _card = card;
        _path = path;
        Restart();
    }

    public void Restart()
    {
        _card.Create(_path);
        _count = _length = _crc = 0;
        LostText = false;
    }

    public void Put(int value)
    {
        if (_count == BlockSize)
        {
            Flush();
        }

        _bytes[_count++] = (byte)value;
    }

    public void Put(string ascii)
    {
        foreach (char character in ascii.ToCharArray())
        {
            Put(character);
        }
    }

    /// <summary>Writes a result of <see cref="Charsets.Decode"/> as UTF-8.</summary>
    public void PutDecoded(int decoded)
    {
        if (_count > BlockSize - Charsets.MaxLength)
        {
            Flush();
        }

        int codePoint = decoded & Charsets.CodePointMask;
        LostText |= codePoint == Charsets.Replacement;
        _count += Utf8.Encode(codePoint, _bytes, _count);
    }

    /// <exception cref="CardException">The file on the card is not what was written.</exception>
    public void Finish(ProgressHandler progress)
    {
        Flush();
        _card.Close(_path);
        int crc = 0;
        int position = 0;
        int count;
        do
        {
            progress(PercentBeforeVerifying + (position / ((_length / (100 - PercentBeforeVerifying)) + 1)));
            count = _card.Read(_path, position, _card.Block, 0, _card.Block.Length);
            crc = _card.Checksum.Crc32(crc, _card.Block, 0, count);
            position += count;
        }
        while (count > 0 && position < _length);

        if (position != _length || crc != _crc)
        {
            throw new CardException(CardException.CannotWrite);
        }
    }

    private void Flush()
    {
        _card.Write(_path, _length, _bytes, 0, _count);
        _crc = _card.Checksum.Crc32(_crc, _bytes, 0, _count);
        _length += _count;
        _count = 0;
    }
}
