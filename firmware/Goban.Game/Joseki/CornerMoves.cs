using System;
using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>
/// What the game has put in one corner on the way to the current node. A <b>local</b> stone is at the corner's heart, or in its
/// quarter and near an earlier local one: the book must have it. An <b>outlying</b> stone, such as one on the side's star
/// point, may be a joseki's extension or no part of it: it counts only where the book has it.
/// </summary>
internal sealed class CornerMoves
{
    /// <summary>Stones are kept as a spot, a colour and a turn. All that is set up between two moves has the same turn.</summary>
    public const int SpotMask = 0xFF;
    public const int ColourShift = 8;
    public const int TurnShift = 10;
    public const int StoneMask = (1 << TurnShift) - 1;

    /// <summary>More than the longest joseki.</summary>
    private const int MostLocal = 100;
    private const int MostNodes = 2000;

    /// <summary>In steps along the lines: the distance of a three-space pincer.</summary>
    private const int Near = 4;

    public readonly Corner Corner;

    /// <summary>The cursor's spot.</summary>
    public readonly int Cursor;

    /// <summary>The local stones in order, and the game's number for each, which is 0 for setup.</summary>
    public readonly int[] Local = new int[MostLocal];
    public readonly int[] Numbers = new int[MostLocal];

    /// <summary>For each spot, the first outlying stone there, or 0.</summary>
    public readonly int[] Outlying = new int[Corner.Spots];

    public int Count;

    private readonly OpenGame _game;
    private readonly Stone _toPlay;
    private int _turn;
    private int _number;

    public CornerMoves(OpenGame game, int cursor)
    {
        _game = game;
        game.Ready();
        Position position = game.Position;
        Corner = Corner.Near(cursor, position.Board.Width, position.Board.Height);
        _toPlay = position.ToPlay;
        Cursor = Corner.SpotOf(cursor);
        NodePool nodes = game.Document.Nodes;
        PagedInts records = nodes.Records;
        int node = Node.Collection;
        for (int left = position.Depth < MostNodes ? position.Depth : MostNodes; left > 0 && Count < MostLocal; left--)
        {
            // The board has entered these nodes, so each is parsed.
            node = records.Get(node + Node.LastTaken);
            int info = records.Get(node + Node.Info);
            if ((info & NodeInfo.HasSetup) != 0)
            {
                ReadSetup(nodes.Read(node));
            }

            if ((info & NodeInfo.HasOddMove) != 0)
            {
                ReadMoves(nodes.Read(node));
            }
            else if ((info & NodeInfo.ColourMask) != 0)
            {
                Play((info & NodeInfo.ColourMask) >> NodeInfo.ColourShift, info);
            }
        }
    }

    /// <summary>Who began in the corner, or would if they played there now.</summary>
    public Stone FirstColour => Count == 0 ? _toPlay : (Stone)((Local[0] & StoneMask) >> ColourShift);

    /// <summary>If the second stone's player also played the third, takes the first two in the other order.</summary>
    public bool SwapIgnoredApproach()
    {
        int[] local = Local;
        int difference = (local[0] ^ local[1]) & StoneMask;
        if (Count < 3 || difference <= SpotMask || ((local[1] ^ local[2]) & StoneMask) > SpotMask)
        {
            return false;
        }

        local[0] ^= difference;
        local[1] ^= difference;
        return true;
    }

    private void ReadSetup(PropertyReader reader)
    {
        PointReader points = _game.Document.Points;
        while (reader.NextProperty())
        {
            Property name = reader.Name;
            for (bool hasValue = name is Property.AB or Property.AW or Property.AE; hasValue; hasValue = reader.NextValue())
            {
                for (points.Begin(); points.Next();)
                {
                    SetUp(Corner.SpotInFile(points.Point), name == Property.AB ? Stone.Black : name == Property.AW ? Stone.White : Stone.None);
                }
            }
        }
    }

    private void ReadMoves(PropertyReader reader)
    {
        int number = -1;
        int count = Count;
        while (reader.NextProperty())
        {
            if (reader.Name is Property.B or Property.W)
            {
                Play((int)(reader.Name == Property.B ? Stone.Black : Stone.White), _game.Document.Points.ReadOnlyPoint());
            }

            number = reader.Name == Property.MN ? reader.Number(0) : number;
        }

        _number = number >= 0 ? number : _number;
        for (; count < Count; count++)
        {
            Numbers[count] = _number;
        }
    }

    private void Play(int colour, int sgfPoint)
    {
        _number++;
        _turn += 2;
        int spot = Corner.SpotInFile(sgfPoint);
        if (spot != Corner.Elsewhere)
        {
            Add(spot, colour, _turn - 1, _number);
        }
    }

    // A stone that setup removes or replaces is taken never to have been there.
    private void SetUp(int spot, Stone stone)
    {
        if (spot == Corner.Elsewhere)
        {
            return;
        }

        Outlying[spot] = 0;
        int index = Count - 1;
        while (index >= 0 && (Local[index] & SpotMask) != spot)
        {
            index--;
        }

        if (index >= 0)
        {
            Count--;
            Array.Copy(Local, index + 1, Local, index, Count - index);
            Array.Copy(Numbers, index + 1, Numbers, index, Count - index);
        }

        if (stone != Stone.None)
        {
            Add(spot, (int)stone, _turn, 0);
        }
    }

    private void Add(int spot, int colour, int turn, int number)
    {
        int stone = spot | (colour << ColourShift) | (turn << TurnShift);
        if (!Corner.IsInQuarter(spot) || (!Corner.IsAtHeart(spot) && !IsNearLocal(spot)))
        {
            Outlying[spot] = Outlying[spot] == 0 ? stone : Outlying[spot];
        }
        else if (Count < MostLocal)
        {
            Numbers[Count] = number;
            Local[Count++] = stone;
        }
    }

    // The latest stones are the likeliest to be near.
    private bool IsNearLocal(int spot)
    {
        int[] local = Local;
        for (int index = Count - 1; index >= 0; index--)
        {
            int across = (local[index] & Corner.ColumnMask) - (spot & Corner.ColumnMask);
            int down = ((local[index] & SpotMask) >> Corner.RowShift) - (spot >> Corner.RowShift);
            if ((across < 0 ? -across : across) + (down < 0 ? -down : down) <= Near)
            {
                return true;
            }
        }

        return false;
    }
}
