using Goban.Platform;

namespace Goban.Sgf;

/// <summary>
/// The file that <see cref="SgfWriter"/> writes: a queue of spans and single bytes. Spans that meet are joined, long
/// ones go from file to file a slice at a time, and short ones are gathered into one write.
/// </summary>
internal sealed class SgfOutput
{
    private const int QueueLength = 24;

    /// <summary>More entries than one node adds.</summary>
    private const int Headroom = 8;
    private const int Literal = -1;

    private readonly Card _card;
    private readonly SgfText _text;
    private readonly string _path;

    // An entry is a span of addresses, or Literal less a byte and how many times to write it.
    private readonly int[] _from = new int[QueueLength];
    private readonly int[] _to = new int[QueueLength];
    private int _first;
    private int _count;
    private int _gathered;
    private int _crc;

    public SgfOutput(Card card, SgfText text, string path)
    {
        _card = card;
        _text = text;
        _path = path;
        card.Create(path);
    }

    /// <summary>What a file that breaks off leaves open. It is written only if something comes after it.</summary>
    public bool OwesBracket { get; set; }

    public int OwedParentheses { get; set; }

    public int Length { get; private set; }

    public bool IsBehind => _count > QueueLength - Headroom;

    public void Put(char value)
    {
        PayDebts();
        Enqueue(Literal - value, 1);
    }

    public void Copy(int from, int to)
    {
        if (from == to)
        {
            return;
        }

        PayDebts();
        if (_count > _first && _from[_count - 1] >= 0 && _to[_count - 1] == from)
        {
            _to[_count - 1] = to;
        }
        else
        {
            Enqueue(from, to);
        }
    }

    /// <summary>Writes a slice of the queue, if it is filling up or nothing more will come.</summary>
    /// <returns>True if the queue is empty.</returns>
    public bool Drain(bool isLast)
    {
        if (!isLast && !IsBehind)
        {
            return false;
        }

        for (int limit = Length + FilePass.SliceBytes; _first < _count && Length < limit;)
        {
            WriteSome(_first);
        }

        WriteGathered();
        if (_first == _count)
        {
            _first = _count = 0;
        }

        return _count == 0;
    }

    public Signature Close()
    {
        _card.Close(_path);
        return new Signature(Length, _crc);
    }

    private void PayDebts()
    {
        if (OwesBracket)
        {
            OwesBracket = false;
            Enqueue(Literal - ' ', _text.ByteAt(_text.Length - 1) == '\\' ? 1 : 0);
            Enqueue(Literal - ']', 1);
        }

        if (OwedParentheses > 0)
        {
            Enqueue(Literal - ')', OwedParentheses);
            OwedParentheses = 0;
        }
    }

    private void Enqueue(int from, int to)
    {
        _from[_count] = from;
        _to[_count++] = to;
    }

    private void WriteSome(int entry)
    {
        byte[] block = _card.Block;
        if (_gathered == block.Length)
        {
            WriteGathered();
        }

        int from = _from[entry];
        if (from < 0)
        {
            if (_to[entry]-- > 0)
            {
                block[_gathered++] = (byte)(Literal - from);
            }

            _first += _to[entry] > 0 ? 0 : 1;
            return;
        }

        int count = _to[entry] - from;
        if (count > 2 * block.Length && from < SgfText.JournalAddress)
        {
            WriteGathered();
            count = count < FilePass.SliceBytes ? count : FilePass.SliceBytes;
            _crc = _card.Copy(_text.Path, from, _path, Length, count, _crc);
            Length += count;
        }
        else
        {
            count = count < block.Length - _gathered ? count : block.Length - _gathered;
            _text.Read(from, block, _gathered, count);
            _gathered += count;
        }

        _from[entry] = from + count;
        _first += from + count == _to[entry] ? 1 : 0;
    }

    private void WriteGathered()
    {
        if (_gathered > 0)
        {
            _crc = _card.Checksum.Crc32(_crc, _card.Block, 0, _gathered);
            _card.Write(_path, Length, _card.Block, 0, _gathered);
            Length += _gathered;
            _gathered = 0;
        }
    }
}
