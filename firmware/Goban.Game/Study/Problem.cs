using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>A problem being solved, by walking the file's own variations. Nothing here edits.</summary>
/// <remarks>Places are kept as depths, because handles do not outlast a reload of the tree.</remarks>
internal sealed partial class Problem
{
    private const int Never = int.MaxValue;

    private readonly Session _session;
    private readonly OpenGame _game;
    private readonly NodePool _nodes;
    private readonly TreeCursor _cursor;
    private readonly NodeFacts _facts;
    private readonly ProblemTree _tree;
    private readonly AnswerKey _key;
    private readonly LineFinder _finder;
    private readonly ProblemStarts _starts;
    private int _start;
    private int _loads;
    private int _failedAt;
    private int _solvedAt;

    public Problem(Session session)
    {
        _session = session;
        _game = session.Game;
        _nodes = _game.Document.Nodes;
        _cursor = _game.Document.Cursor;
        _facts = session.Nodes;
        _tree = new ProblemTree(_nodes, _facts);
        _key = new AnswerKey(_game.Document, _facts, _tree);
        _finder = new LineFinder(_nodes, _facts, _tree, _key);
        _starts = new ProblemStarts(_game, _facts, _tree);
    }

    /// <summary>Who is to solve it, or <see cref="Stone.None"/> if the file holds no solution.</summary>
    public Stone Player { get; private set; }

    public int StartDepth { get; private set; }

    public Attempt Attempt => _cursor.Depth >= _solvedAt ? Attempt.Solved : _cursor.Depth >= _failedAt ? Attempt.Failed : Attempt.Open;

    public bool IsAtStart => _cursor.Depth <= StartDepth;

    /// <summary>Whether the file has no further move in this line.</summary>
    public bool IsAtEnd => _tree.FirstChild(_cursor.Current) == Node.None;

    /// <summary>Plays and judges again the line that was last taken.</summary>
    public void ReplayTo(int depth)
    {
        while (_cursor.Depth < depth)
        {
            PrepareKey();
            if (!_cursor.Forward())
            {
                break;
            }

            Judge();
        }

        _game.Refresh();
    }

    /// <summary>Reads a slice of the problem while the player thinks, so that the first answer need not wait for that.</summary>
    /// <returns>False if there is nothing more to read.</returns>
    public bool ReadAhead()
    {
        bool hasRead = !_game.Document.Index.IsComplete;
        if (_loads == _game.Loads && !_game.Document.IsBroken && !hasRead)
        {
            // If the card fails, reading waits for the player's answer, and is not tried again on every turn.
            _loads = Never;
            hasRead = _key.ReadAhead();
            _loads = _game.Loads;
        }

        return hasRead;
    }

    public void Retry()
    {
        _failedAt = _solvedAt = Never;
        _session.Navigator.Skip(StartDepth - _cursor.Depth);
    }

    /// <summary>Plays the player's move and the file's reply, or else moves nowhere.</summary>
    public Answer Try(int point)
    {
        PrepareKey();
        int here = _cursor.Current;
        int move = ChildAt(point);
        if (move == Node.None || (Attempt == Attempt.Open && !_key.IsRight(move)))
        {
            move = _finder.Find(_start, here, Player, point);
        }

        if (move == Node.None ? Attempt == Attempt.Open && _key.Has(here, Signs.Force) : _key.Has(move, Signs.NotThis))
        {
            return Answer.RuledOut;
        }

        if (move == Node.None)
        {
            return Answer.Unknown;
        }

        GoTo(move);
        Reply();
        return Answer.Played;
    }

    /// <summary>Takes back the player's last move and what answered it.</summary>
    public void TakeBack()
    {
        PrepareKey();
        bool isPlayers = false;
        while (!IsAtStart && (!isPlayers || _facts.Mover(_cursor.Current) == Stone.None))
        {
            isPlayers |= _facts.Mover(_cursor.Current) == Player;
            _cursor.Up();
        }

        _failedAt = _failedAt > _cursor.Depth ? Never : _failedAt;
        _solvedAt = _solvedAt > _cursor.Depth ? Never : _solvedAt;

        // The moves that are left may also start a right diagram.
        int twin = Attempt == Attempt.Failed ? _finder.Find(_start, _cursor.Current, Player, Point.None) : Node.None;
        if (twin != Node.None)
        {
            GoTo(twin);
        }

        Reply();
    }

    /// <summary>Goes one node along the solution, without judging.</summary>
    /// <returns>False at its end.</returns>
    public bool StepSolution()
    {
        PrepareKey();
        bool goesOn = !IsAtEnd;
        if (goesOn)
        {
            _session.Navigator.GoTo(_key.Next(_cursor.Current, true));
        }

        return goesOn;
    }

    private void BeginKey()
    {
        _start = _cursor.Current;
        for (int depth = _cursor.Depth; depth > StartDepth; depth--)
        {
            _start = _nodes.Parent(_start);
        }

        _key.Begin(_start, Player);
        _loads = _game.Loads;
    }

    private void PrepareKey()
    {
        _game.Ready();
        if (_loads != _game.Loads)
        {
            BeginKey();
        }

        _key.Finish();
    }

    private int ChildAt(int point)
    {
        int child = _tree.FirstChild(_cursor.Current);
        while (child != Node.None && (_facts.Mover(child) != Player || _facts.Move(child) != point))
        {
            child = _tree.NextSibling(child);
        }

        return child;
    }

    /// <summary>Goes to a node of the problem, and judges the way there.</summary>
    private void GoTo(int node)
    {
        bool isChild = _nodes.Parent(node) == _cursor.Current;
        _cursor.GoTo(node);
        if (isChild)
        {
            Judge();
            return;
        }

        int depth = _cursor.Depth;
        _cursor.UpTo(StartDepth);
        _failedAt = _solvedAt = Never;
        ReplayTo(depth);
    }

    // The reply stops at the node that says the problem is solved, so that its comment shows.
    private void Reply()
    {
        while (!IsAtEnd && !IsAtStart && !IsPlayersTurn() && _solvedAt != _cursor.Depth)
        {
            GoTo(_key.Next(_cursor.Current, Attempt != Attempt.Failed));
        }

        _game.Refresh();
    }

    // A lone node without a move is entered, because it may have something to say.
    private bool IsPlayersTurn()
    {
        int child = _tree.FirstChild(_cursor.Current);
        return _facts.Mover(child) == Player || (_tree.MoverFrom(child) == Player && _tree.NextSibling(child) != Node.None);
    }

    private void Judge()
    {
        if (Attempt == Attempt.Open)
        {
            bool isRight = _key.IsRight(_cursor.Current);
            _failedAt = isRight ? Never : _cursor.Depth;
            _solvedAt = isRight && _key.Solves(_cursor.Current) ? _cursor.Depth : Never;
        }
    }
}
