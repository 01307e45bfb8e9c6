using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>A problem being solved, by walking the file's own variations. Nothing here edits.</summary>
/// <remarks>Places are kept as depths, because handles do not outlast a reload of the tree.</remarks>
internal sealed class Problem(Session session)
{
    private const int Never = int.MaxValue;

    private readonly OpenGame _game = session.Game;
    private readonly NodePool _nodes = session.Game.Document.Nodes;
    private readonly TreeCursor _cursor = session.Game.Document.Cursor;
    private readonly NodeFacts _facts = session.Nodes;
    private readonly AnswerKey _key = new(session.Game.Document.Nodes, session.Nodes);
    private int _failedAt;
    private int _solvedAt;

    /// <summary>Who is to solve it, or <see cref="Stone.None"/> if the file holds no solution.</summary>
    public Stone Player { get; private set; }

    public int StartDepth { get; private set; }

    public Attempt Attempt => _cursor.Depth >= _solvedAt ? Attempt.Solved : _cursor.Depth >= _failedAt ? Attempt.Failed : Attempt.Open;

    public bool IsAtStart => _cursor.Depth <= StartDepth;

    /// <summary>Whether the file has no further move in this line.</summary>
    public bool IsAtEnd => !Continues(_facts.FirstChild(_cursor.Current));

    /// <summary>Goes to the start of the problem that the current node belongs to. In a game without setup, that is here.</summary>
    public void Begin()
    {
        _game.Ready();
        int node = _cursor.Current;
        while (node != _game.RootNode && !HasSetup(node))
        {
            node = _nodes.Parent(node);
        }

        BeginAt(HasSetup(node) || IsAtEnd ? node : _cursor.Current);
    }

    /// <summary>Goes back to a start that is known, as after a power-on.</summary>
    public void BeginAtDepth(int depth)
    {
        session.Navigator.Skip(depth < _cursor.Depth ? depth - _cursor.Depth : 0);
        BeginAt(_cursor.Current);
    }

    /// <summary>Plays and judges again the line that was last taken.</summary>
    public void ReplayTo(int depth)
    {
        while (_cursor.Depth < depth && _cursor.Forward())
        {
            Enter(_cursor.Current);
        }
    }

    public void Retry()
    {
        _failedAt = _solvedAt = Never;
        session.Navigator.Skip(StartDepth - _cursor.Depth);
    }

    /// <summary>Plays the player's move and the file's reply.</summary>
    /// <returns>False, having moved nowhere, if the file has no such move.</returns>
    public bool Answer(int point)
    {
        _game.Ready();
        int move = ChildAt(point);
        if (move == Node.None)
        {
            return false;
        }

        Enter(move);

        // The reply stops at the node that says the problem is solved, so that its comment shows.
        while (!IsAtEnd && !IsPlayersTurn() && _solvedAt != _cursor.Depth)
        {
            Enter(Attempt == Attempt.Failed ? _facts.FirstChild(_cursor.Current) : _key.Next(_cursor.Current, Player));
        }

        return true;
    }

    /// <summary>Takes back the player's last move and what answered it.</summary>
    public void TakeBack()
    {
        bool isPlayers = false;
        while (!isPlayers && !IsAtStart)
        {
            isPlayers = _game.Here.Mover == Player;
            session.Navigator.Back();
        }

        _failedAt = _failedAt > _cursor.Depth ? Never : _failedAt;
        _solvedAt = _solvedAt > _cursor.Depth ? Never : _solvedAt;
    }

    /// <summary>Goes one node along the solution, without judging.</summary>
    /// <returns>False at its end.</returns>
    public bool StepSolution()
    {
        _game.Ready();
        bool goesOn = !IsAtEnd;
        if (goesOn)
        {
            session.Navigator.GoTo(_key.Next(_cursor.Current, Player));
        }

        return goesOn;
    }

    /// <summary>Begins the file's next problem: another setup variation of this game, or else the next game.</summary>
    /// <returns>False, at the start of this problem, if it is the file's last.</returns>
    public bool BeginNext()
    {
        Retry();
        for (int node = _cursor.Current; node != _game.RootNode; node = _nodes.Parent(node))
        {
            for (int other = _facts.NextSibling(node); other != Node.None; other = _facts.NextSibling(other))
            {
                if (_facts.Mover(other) == Stone.None)
                {
                    BeginAt(other);
                    return true;
                }
            }
        }

        bool hasNext = session.Games.GoTo(session.Games.Current + 1);
        if (hasNext)
        {
            Begin();
        }

        return hasNext;
    }

    private void BeginAt(int node)
    {
        while (_facts.FirstChild(node) != Node.None && _facts.Mover(_facts.FirstChild(node)) == Stone.None)
        {
            node = _facts.FirstChild(node);
        }

        session.Navigator.GoTo(node);
        StartDepth = _cursor.Depth;
        Player = IsAtEnd ? Stone.None : _facts.Mover(_facts.FirstChild(node));
        Retry();
    }

    private bool HasSetup(int node) => (_nodes.Info(node) & NodeInfo.HasSetup) != 0;

    // A node that only sets up stones starts another diagram.
    private bool Continues(int child) => child != Node.None && (_facts.Mover(child) != Stone.None || !HasSetup(child));

    private bool IsPlayersTurn() => _facts.Mover(_facts.FirstChild(_cursor.Current)) == Player;

    /// <summary>Returns the player's move at a point. Books repeat a move to head several variations, and a right one comes first.</summary>
    private int ChildAt(int point)
    {
        int found = Node.None;
        for (int child = _facts.FirstChild(_cursor.Current); child != Node.None; child = _facts.NextSibling(child))
        {
            if (_facts.Mover(child) == Player && _facts.Move(child) == point
                && (found == Node.None || (!_key.IsRight(found) && _key.IsRight(child))))
            {
                found = child;
            }
        }

        return found;
    }

    private void Enter(int node)
    {
        session.Navigator.GoTo(node);
        if (Attempt == Attempt.Open)
        {
            Verdict verdict = _facts.Mover(node) == Player && !_key.IsRight(node) ? Verdict.Wrong : _key.VerdictOf(node, Player);
            _failedAt = verdict == Verdict.Wrong ? _cursor.Depth : Never;
            _solvedAt = verdict == Verdict.Right || (verdict != Verdict.Wrong && IsAtEnd) ? _cursor.Depth : Never;
        }
    }
}
