using System;
using Goban.Game;
using Goban.Rules;

namespace Goban.Drawing;

/// <summary>The finished tiles of the commonest labels: a letter on a plain crossing, and a small number on a stone.</summary>
internal sealed class ReadyLabels(Tiles tiles, LabelPainter painter, int bytes)
{
    private const int Letters = 'z' - 'A' + 1;
    private const int LargestNumber = 40;
    private const int Count = Letters + (2 * LargestNumber);
    private const int OnCrossing = (int)Mark.Label << Look.MarkShift;

    private readonly ushort[] _pool = new ushort[bytes / 2];
    private readonly char[] _text = new char[Diagram.LabelLength];
    private int _size;
    private int _made;

    public void SetSize(int size)
    {
        _made = size == _size ? _made : 0;
        _size = size;
    }

    /// <summary>Puts a label's tile at the start of <paramref name="pixels"/>, if it is ready.</summary>
    /// <param name="look">That of a point which is not on an edge or a star point, unless it has a stone.</param>
    public bool TryGet(int look, char[] text, int start, ushort[] pixels)
    {
        int first = text[start];
        int second = text[start + 1];
        int slot = Count;
        if (look == OnCrossing)
        {
            slot = second == 0 && first is >= 'A' and <= 'z' ? first - 'A' : Count;
        }
        else if (look is OnCrossing + (int)Stone.Black or OnCrossing + (int)Stone.White && first is > '0' and <= '9')
        {
            int number = second == 0 ? first - '0' : second is >= '0' and <= '9' && text[start + 2] == 0 ? ((first - '0') * 10) + second - '0' : Count;
            slot = Letters + (2 * (number - 1)) + look - OnCrossing - (int)Stone.Black;
        }

        if (slot >= _made)
        {
            return false;
        }

        int area = _size * _size;
        Array.Copy(_pool, slot * area, pixels, 0, area);
        return true;
    }

    /// <returns>False if none is left to make, or no room for it.</returns>
    public bool MakeNext(ushort[] pixels)
    {
        int area = _size * _size;
        if (_made == Count || (_made + 1) * area > _pool.Length)
        {
            return false;
        }

        int number = ((_made - Letters) / 2) + 1;
        Stone stone = _made < Letters ? Stone.None : (_made - Letters) % 2 == 0 ? Stone.Black : Stone.White;
        _text[0] = (char)(stone == Stone.None ? 'A' + _made : '0' + (number < 10 ? number : number / 10));
        _text[1] = (char)(stone == Stone.None || number < 10 ? 0 : '0' + (number % 10));
        tiles.Get(OnCrossing + (int)stone, pixels);
        painter.Paint(_text, 0, _size, stone, false);
        Array.Copy(pixels, 0, _pool, _made++ * area, area);
        return true;
    }
}
