using System;
using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Replays a game along its first variations while the player guesses each move. Nothing here edits.</summary>
internal sealed class Guessing(Session session)
{
    private const int WarmDistanceSquared = 3 * 3 * 2;
    private const int MostMisses = 16;

    /// <summary>Whose moves are guessed, or <see cref="Stone.None"/> for both sides'. The others play themselves.</summary>
    public Stone Side;

    /// <summary>The latest wrong guesses at the move to be guessed, of which there are <see cref="MissCount"/>.</summary>
    public readonly ushort[] Misses = new ushort[MostMisses];
    public int MissCount;

    private readonly TreeCursor _cursor = session.Game.Document.Cursor;
    private readonly NodeFacts _facts = session.Nodes;
    private int _lastDistance;

    /// <summary>The moves found at the first try.</summary>
    public int Found { get; set; }

    /// <summary>The moves tried or given up. One that is met again after going back does not count twice.</summary>
    public int Asked { get; set; }

    /// <summary>The depth of the node before the last move that was counted.</summary>
    public int CountedDepth { get; set; }

    /// <summary>Who plays the move to be guessed, or <see cref="Stone.None"/> at the end of the game.</summary>
    public Stone Mover => Next == Node.None ? Stone.None : _facts.Mover(Next);

    private int Next => _facts.FirstChild(_cursor.Current);

    /// <summary>Starts here, or from the start of the game if no move follows.</summary>
    public void Begin()
    {
        GoOn();
        if (Next == Node.None)
        {
            session.Navigator.Start();
            GoOn();
        }
    }

    /// <summary>Plays on up to the next move that is to be guessed.</summary>
    public void GoOn()
    {
        session.Game.Ready();
        _lastDistance = MissCount = 0;
        while (Next != Node.None && !IsAsked(Next))
        {
            session.Navigator.GoToChild(0);
        }
    }

    /// <summary>Says whether the move to be guessed, which there must be, is at a point. It need not be legal.</summary>
    public bool IsMove(int point) => _facts.Move(Next) == point;

    /// <summary>Judges a guess, which there must be a move for, and plays on if it is right.</summary>
    public Hint Guess(int point)
    {
        int move = _facts.Move(Next);
        int across = Point.X(point) - Point.X(move);
        int down = Point.Y(point) - Point.Y(move);
        int distance = (across * across) + (down * down);
        Count(distance == 0);
        if (distance == 0)
        {
            Reveal();
            return Hint.Right;
        }

        NoteMiss(point);
        int last = _lastDistance;
        _lastDistance = distance;
        return last == 0 ? (distance <= WarmDistanceSquared ? Hint.Warm : Hint.Cold)
            : distance < last ? Hint.Warmer
            : distance > last ? Hint.Colder
            : Hint.NoCloser;
    }

    /// <summary>Plays the move, which there must be, and counts it as missed unless it was tried.</summary>
    public void Reveal()
    {
        Count(false);
        MissCount = 0;
        session.Navigator.GoToChild(0);
        GoOn();
    }

    /// <summary>Goes back to before the last move that was to be guessed.</summary>
    public void Back()
    {
        bool wasAsked = false;
        MissCount = 0;
        session.Game.Refresh();
        while (!wasAsked && !session.Game.Here.IsRoot)
        {
            wasAsked = IsAsked(_cursor.Current);
            session.Navigator.Back();
        }

        GoOn();
    }

    private void NoteMiss(int point)
    {
        Array.Copy(Misses, 0, Misses, 1, MostMisses - 1);
        Misses[0] = (ushort)point;
        MissCount += MissCount < MostMisses ? 1 : 0;
        session.Game.Refresh();
    }

    private bool IsAsked(int node) => _facts.Move(node) > Point.Pass && (Side == Stone.None || _facts.Mover(node) == Side);

    private void Count(bool found)
    {
        if (_cursor.Depth > CountedDepth)
        {
            CountedDepth = _cursor.Depth;
            Asked++;
            Found += found ? 1 : 0;
        }
    }
}
