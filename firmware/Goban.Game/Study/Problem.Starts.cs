using Goban.Sgf;

namespace Goban.Game;

// Which of the file's problems it is.
internal sealed partial class Problem
{
    /// <summary>Whether the file has no other problem. The cursor must be at the start.</summary>
    public bool IsAlone => IsInOnlyGame && _starts.After(_starts.First) == Node.None;

    /// <summary>The problem's place in its file, from 1: that of its game, or of its variation if there is but one game.</summary>
    public int Number
    {
        get
        {
            int earlier = _session.Games.Current;
            if (IsInOnlyGame)
            {
                _starts.Before(_cursor.Current, out earlier);
            }

            return earlier + 1;
        }
    }

    private bool IsInOnlyGame => _session.Games.Count == 1 && _facts.NextSibling(_game.RootNode) == Node.None;

    /// <summary>Says whether the current game sets up stones before its first move, as every problem does.</summary>
    public static bool StartsFromSetup(Session session) => new ProblemTree(session.Game.Document.Nodes, session.Nodes).LeadsToSetup(session.Game.RootNode);

    /// <summary>Goes to the start of the problem that the current node belongs to. In a game without setup, that is here.</summary>
    public void Begin()
    {
        _game.Ready();
        int node = _cursor.Current;
        while (node != _game.RootNode && !_tree.HasSetup(node))
        {
            node = _nodes.Parent(node);
        }

        BeginAt(_tree.HasSetup(node) || IsAtEnd ? node : _cursor.Current);
    }

    /// <summary>Goes back to a start that is known, as after a power-on.</summary>
    public void BeginAtDepth(int depth)
    {
        _session.Navigator.Skip(depth < _cursor.Depth ? depth - _cursor.Depth : 0);
        BeginAt(_cursor.Current);
    }

    /// <summary>Begins the file's next problem: another setup variation of this game, or else the next game.</summary>
    /// <returns>False, at the start of this problem, if it is the file's last.</returns>
    public bool BeginNext()
    {
        Retry();
        int next = _starts.After(_cursor.Current);
        if (next == Node.None && _session.Games.GoTo(_session.Games.Current + 1))
        {
            next = _game.RootNode;
        }

        return BeginIfAny(next);
    }

    /// <returns>False, at the start of this problem, if it is the file's first.</returns>
    public bool BeginPrevious()
    {
        Retry();
        int before = _starts.Before(_cursor.Current, out _);
        return BeginIfAny(before == Node.None && _session.Games.GoTo(_session.Games.Current - 1) ? _starts.Before(Node.None, out _) : before);
    }

    /// <summary>Begins the first or the last problem of a file that was just opened.</summary>
    /// <returns>True.</returns>
    public bool BeginAtEnd(bool isLast)
    {
        // Asking for a game beyond the last has them all counted.
        if (isLast && !_session.Games.GoTo(int.MaxValue))
        {
            _session.Games.GoTo(_session.Games.Count - 1);
        }

        return BeginIfAny(isLast ? _starts.Before(Node.None, out _) : _game.RootNode);
    }

    private bool BeginIfAny(int node)
    {
        if (node != Node.None)
        {
            BeginAt(node);
        }

        return node != Node.None;
    }

    private void BeginAt(int node)
    {
        _session.Navigator.GoTo(_starts.At(node));
        StartDepth = _cursor.Depth;
        Player = _tree.MoverFrom(_tree.FirstChild(_cursor.Current));
        BeginKey();
        Retry();
    }
}
