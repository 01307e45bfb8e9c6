using System;
using Goban.Platform;

namespace Goban.Engine;

/// <summary>Reads the <see cref="TableFile"/> from the card, a slice at a time. It checks the file before it takes any memory.</summary>
internal sealed class TableLoader(Card card)
{
    public const string Missing = "The computer's tables are not on the card: prepare it with goban card";
    public const string Damaged = "The computer's tables are damaged: prepare the card again with goban card";
    public const string OtherVersion = "The computer's tables are of another version: prepare the card again with goban card";

    private const int ShapesInSlice = 12;
    private const int BlocksInSlice = 2;

    private Tables? _tables;
    private int _length;
    private int _wantedCrc;
    private int _crc;
    private int _checked;
    private int _position = TableFile.HeaderBytes;
    private int _net;
    private int _row;

    /// <summary>The tables, once they are whole.</summary>
    public Tables? Result { get; private set; }

    /// <summary>Why there are none, in words for the player.</summary>
    public string? Problem { get; private set; }

    public int Percent => Percentage.Of(_position, _length == 0 ? int.MaxValue : _length);

    /// <returns>True once there is a <see cref="Result"/> or a <see cref="Problem"/>.</returns>
    public bool Step()
    {
        try
        {
            Problem ??= Result != null ? null : _length == 0 ? ReadHeader() : _checked < _length ? Check() : Unpack();
        }
        catch (CardException fault)
        {
            Problem = fault.Message;
        }

        return Result != null || Problem != null;
    }

    private string? ReadHeader()
    {
        if (!card.Exists(TableFile.Path))
        {
            return Missing;
        }

        byte[] header = card.Block;
        if (card.Read(TableFile.Path, 0, header, 0, TableFile.HeaderBytes) < TableFile.HeaderBytes || BitConverter.ToInt32(header, 0) != TableFile.Magic)
        {
            return Damaged;
        }

        _wantedCrc = BitConverter.ToInt32(header, 12);
        _checked = TableFile.HeaderBytes;
        _length = TableFile.Length;
        return BitConverter.ToInt32(header, 4) != TableFile.Version ? OtherVersion
            : BitConverter.ToInt32(header, 8) != _length || card.Length(TableFile.Path) != _length ? Damaged
            : null;
    }

    private string? Check()
    {
        int count = Numbers.Min(FilePass.SliceBytes, _length - _checked);
        _crc = card.Crc(TableFile.Path, _checked, count, _crc);
        _checked += count;
        return _checked == _length && _crc != _wantedCrc ? Damaged : null;
    }

    private string? Unpack()
    {
        Tables tables = _tables ??= new Tables();
        if (_position < TableFile.HeaderBytes + TableFile.ShapeBytes)
        {
            // A pair of shapes takes two bytes, so a shape's number is its offset.
            int first = _position - TableFile.HeaderBytes;
            int count = Read(Numbers.Min(2 * ShapesInSlice, TableFile.ShapeBytes - first));
            for (int at = 0; at < count; at += 2)
            {
                tables.AddShape(first + at, card.Block[at] | (card.Block[at + 1] << 8));
            }

            return null;
        }

        for (int block = 0; block < BlocksInSlice && _position < _length; block++)
        {
            Net net = tables.Nets[_net];
            int rows = Read(Numbers.Min(card.Block.Length, (net.Rows - _row) * Net.Width)) / Net.Width;
            net.Load(card.Block, _row, rows);
            _row = (_row + rows) % net.Rows;
            _net += _row == 0 ? 1 : 0;
        }

        if (_position == _length)
        {
            card.Close(TableFile.Path);
            Result = tables;
        }

        return null;
    }

    private int Read(int count)
    {
        if (card.Read(TableFile.Path, _position, card.Block, 0, count) != count)
        {
            throw new CardException(CardException.CannotRead);
        }

        _position += count;
        return count;
    }
}
