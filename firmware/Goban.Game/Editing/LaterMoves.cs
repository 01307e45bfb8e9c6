using System.Collections;
using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>
/// Finds the first move that an edit makes illegal. Make one just before the edit, at the node after which the board will
/// differ: it notes the moves that are illegal already, as after Force Play.
/// </summary>
internal sealed class LaterMoves
{
    /// <summary>More than any game's moves, and few enough that an edit of a joseki dictionary does not stall.</summary>
    private const int MaxNodes = 600;

    private readonly OpenGame _game;
    private readonly NodePool _nodes;
    private readonly ArrayList _known = new();
    private readonly bool _allowsSuicide;
    private Legality _fault;
    private int _number;
    private bool _isOnLine;

    public LaterMoves(OpenGame game, GameInfo info)
    {
        _game = game;
        _nodes = game.Document.Nodes;
        _allowsSuicide = _nodes.FirstChild(game.Document.Cursor.Current) != Node.None && info.Rules.AllowsSuicide;
        Replay(true);
    }

    public static string Reason(Legality legality) => legality == Legality.Occupied ? "the point is occupied" : legality == Legality.Ko ? "ko" : "suicide";

    /// <summary>Looks after the edit, from the current node on. The line that Forward takes comes before the variations.</summary>
    /// <returns>True.</returns>
    public bool TellOfNewFault()
    {
        Replay(false);
        if (_fault != Legality.Legal)
        {
            _game.Listener.Tell("Move " + _number.ToString() + (_isOnLine ? "" : " of a variation") + " is now illegal: " + Reason(_fault));
        }

        return true;
    }

    private void Replay(bool isBefore)
    {
        _game.CatchUp();
        Position position = _game.Position;
        int top = _game.Document.Cursor.Current;
        bool isOnLine = true;
        int node = Followed(top);
        for (int count = 0; node != Node.None && count < MaxNodes && !_isOnLine; count++)
        {
            Enter(node, isBefore, isOnLine);
            int next = Followed(node);
            for (; next == Node.None && node != top; node = _nodes.Parent(node))
            {
                isOnLine = false;
                position.Leave();
                next = NextBeside(node);
            }

            node = next;
        }

        // This takes back whatever is still entered.
        _game.Refresh();
    }

    private void Enter(int node, bool isBefore, bool isOnLine)
    {
        Position position = _game.Position;
        int info = _nodes.Info(node);
        var colour = (Stone)((info & NodeInfo.ColourMask) >> NodeInfo.ColourShift);
        Legality legality = colour == Stone.None || (info & NodeInfo.HasSetup) != 0 ? Legality.Legal
            : position.Board.Check(colour, position.PointOf(info), _allowsSuicide);
        position.Enter(node);
        if (legality == Legality.Legal)
        {
            return;
        }

        if (isBefore)
        {
            _known.Add(node);
        }
        else if (!IsKnown(node) && (_fault == Legality.Legal || position.MoveNumber < _number))
        {
            _fault = legality;
            _number = position.MoveNumber;
            _isOnLine = isOnLine;
        }
    }

    private bool IsKnown(int node)
    {
        foreach (int known in _known)
        {
            if (known == node)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Returns the child that Forward would take.</summary>
    private int Followed(int node)
    {
        int first = _nodes.FirstChild(node);
        int wanted = _nodes.Records.Get(node + Node.LastTaken);
        int child = first;
        while (wanted != Node.None && child > Node.Unknown && child != wanted)
        {
            child = _nodes.KnownSibling(child);
        }

        return child == wanted ? child : first;
    }

    /// <summary>Goes round the known siblings, starting from the followed one.</summary>
    private int NextBeside(int node)
    {
        int parent = _nodes.Parent(node);
        int next = _nodes.KnownSibling(node);
        next = next > Node.Unknown ? next : _nodes.FirstChild(parent);
        return next == node || next == Followed(parent) ? Node.None : next;
    }
}
