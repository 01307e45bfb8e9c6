using Goban.Platform;
using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>What the start of a file tells of a game that has no name: what to call it, and whether it holds any work.</summary>
internal sealed class GameSketch
{
    /// <summary>Bounds the work. The moves of a game that goes on past this are not counted.</summary>
    private const int MostBytes = 4096;

    private const int LongestValue = 24;
    private const int LongestName = 12;
    private const string Terms = " GM FF CA AP ST SZ KM RU HA DT TM OT ";

    private string _black = "";
    private string _white = "";
    private string _size = "19";
    private string _stones = "";
    private int _stoneCount;
    private int _nodes;
    private int _moves;
    private bool _hasMore;
    private bool _hasHandicap;
    private bool _isClosed;

    public GameSketch(Card card, string path)
    {
        byte[] bytes = card.Block;
        var value = new char[LongestValue];
        int length = -1;
        int name = 0;
        int last = 0;
        int left = card.Length(path);
        for (int start = 0; start < MostBytes && left > 0 && !_isClosed; start += bytes.Length)
        {
            for (int at = 0, count = card.Read(path, start, bytes, 0, bytes.Length); at < count; at++, left--)
            {
                int next = bytes[at];
                if (next == 0)
                {
                    // UTF-16 cannot be read byte by byte, and is better nameless than misnamed.
                    _black = _white = "";
                    _nodes = _moves = 0;
                    _hasMore = true;
                    return;
                }

                _hasMore |= length < 0 && last >= 'A' && last <= 'Z' && next < 'A';
                if (length >= 0 && (next != ']' || last == '\\'))
                {
                    // The device can only make ASCII names.
                    if (length < LongestValue && next >= ' ' && next < 0x7F)
                    {
                        value[length++] = (char)next;
                    }

                    _hasMore |= next >= 0x7F;
                    next = last == '\\' ? 0 : next;
                }
                else if (length >= 0)
                {
                    Take(name, value, length);
                    length = -1;
                }
                else if (next == '[')
                {
                    length = 0;
                }
                else if (next >= 'A' && next <= 'Z')
                {
                    name = last >= 'A' && last <= 'Z' ? (name << 8) | next : next;
                }
                else if (next > ' ')
                {
                    _hasMore |= _isClosed || next != (start + at == 0 ? '(' : _nodes == 0 ? ';' : ')');
                    _nodes += next == ';' ? 1 : 0;
                    _isClosed |= next == ')';
                }

                last = next;
            }
        }

        _hasMore |= left > 0 || !_isClosed || last > ')' || length >= 0;
    }

    /// <summary>Whether the file holds only what New writes: the terms, the computer's name and the usual handicap stones.</summary>
    public bool IsEmptyBoard => !_hasMore && (_stoneCount == 0 || (_hasHandicap && _stones == UsualStones()));

    /// <summary>The players, or else the board, and then the moves of the main line: <c>Ann-Bob-37-moves</c>.</summary>
    public string Name
    {
        get
        {
            string players = Plain(_black) + "-" + Plain(_white);
            string name = _nodes == 0 ? "game" : players != "-" ? players.Trim(['-']) : Side(false).ToString() + "x" + Side(true).ToString();
            return _moves == 0 || !_isClosed ? name : name + "-" + _moves.ToString() + (_moves == 1 ? "-move" : "-moves");
        }
    }

    private static string Plain(string player)
    {
        string plain = "";
        foreach (char letter in player.ToCharArray())
        {
            bool isPlain = letter is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9');
            plain += isPlain && plain.Length < LongestName ? new string(letter, 1) : "";
        }

        return plain;
    }

    private void Take(int name, char[] value, int length)
    {
        if (name == 'B' || name == 'W' || _nodes != 1)
        {
            _moves += (name == 'B' || name == 'W') && !_isClosed ? 1 : 0;
            _hasMore = true;
            return;
        }

        var property = (Property)name;
        string text = new(value, 0, length);
        _black = property == Property.PB ? text : _black;
        _white = property == Property.PW ? text : _white;
        _size = property == Property.SZ ? text : _size;
        _hasHandicap |= property == Property.HA;
        if (property == Property.AB)
        {
            _stones += ++_stoneCount <= Handicap.Max ? text : "";
        }
        else if (property is Property.PB or Property.PW)
        {
            _hasMore |= text != "" && !text.StartsWith(NewGame.ComputerName);
        }
        else
        {
            _hasMore |= name is < 0x100 or > 0xFFFF || Terms.IndexOf(" " + GameInfo.Spell(property) + " ") < 0;
        }
    }

    private int Side(bool isHeight)
    {
        int colon = _size.IndexOf(':');
        string text = colon < 0 ? _size : isHeight ? _size.Substring(colon + 1) : _size.Substring(0, colon);
        return int.TryParse(text, out int side) && side is > 0 and <= Point.MaxSide ? side : GameRoot.DefaultSide;
    }

    private string UsualStones()
    {
        string points = "";
        for (int i = 0; Handicap.Count(Side(false), Side(true), _stoneCount) == _stoneCount && i < _stoneCount; i++)
        {
            int point = Handicap.PointOf(Side(false), Side(true), _stoneCount, i);
            points += new string([(char)Grammar.Letter(Point.X(point)), (char)Grammar.Letter(Point.Y(point))]);
        }

        return points;
    }
}
