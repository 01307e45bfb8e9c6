using Goban.Sgf;

namespace Goban.Game;

/// <summary>The variations that start after the current node, or else those beside it. It indexes as far as that takes.</summary>
internal sealed class Fork
{
    private readonly NodePool _nodes;
    private readonly int _first;

    public Fork(OpenGame game)
    {
        game.Ready();
        _nodes = game.Document.Nodes;
        CurrentNode here = game.Here;
        _first = _nodes.FirstChild(here.Handle);
        if (_first == Node.None || _nodes.NextSibling(_first) == Node.None)
        {
            _first = here.IsRoot ? Node.None : _nodes.FirstChild(_nodes.Parent(here.Handle));
            Current = here.SiblingIndex;
        }

        for (int node = _first; node != Node.None; node = _nodes.NextSibling(node))
        {
            Count++;
        }
    }

    /// <summary>Less than 2 where there is no fork.</summary>
    public int Count { get; }

    /// <summary>The place of the variation that the current node starts, or 0.</summary>
    public int Current { get; }

    /// <summary>Returns the handle of a variation's first node, for <see cref="NodeFacts"/> and <see cref="Navigator.GoTo"/>.</summary>
    public int NodeAt(int index)
    {
        int node = _first;
        for (; index > 0; index--)
        {
            node = _nodes.NextSibling(node);
        }

        return node;
    }
}
