using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>The games of the open file, numbered from 0. Any of those found so far can be reached without walking the others.</summary>
internal sealed class GameList(OpenGame game)
{
    private const int GamesPerSlice = 8;

    private readonly SgfDocument _document = game.Document;
    private readonly PagedInts _roots = new(game.Document.Store, CardPath.Private + "/games.tmp", 1);
    private int _listed;
    private int _loads = -1;

    public int Current => _document.Cursor.GameIndex;

    /// <summary>The games found so far.</summary>
    public int Count => _document.Index.Games > Current ? _document.Index.Games : Current + 1;

    /// <summary>Whether <see cref="Count"/> is final.</summary>
    public bool IsComplete => _document.Index.IsComplete;

    /// <returns>False if the file has no such game.</returns>
    public bool GoTo(int index)
    {
        int root = RootOf(index);
        if (root != Node.None)
        {
            _document.Cursor.UpTo(0);
            _document.Cursor.Down(root, index);
            game.Refresh();
        }

        return root != Node.None;
    }

    /// <summary>Returns pieces of game information from a game's root, which it reads once. One that is absent is an empty string.</summary>
    public string[] Describe(int index, Property[] names)
    {
        var description = new GameDescription(game, RootOf(index), names);
        while (!description.Step())
        {
        }

        return description.Values;
    }

    /// <summary>Does a slice of the walk to a game that has been found.</summary>
    /// <returns>Null until it is reached, and then the means to do as <see cref="Describe"/> in slices.</returns>
    public GameDescription? Approach(int index, Property[] names)
    {
        int reach = (_loads == game.Loads ? _listed : 0) + GamesPerSlice;
        int root = RootOf(index < reach ? index : reach);
        return index <= reach || root == Node.None ? new GameDescription(game, root, names) : null;
    }

    private int RootOf(int index)
    {
        game.Ready();
        if (_loads != game.Loads)
        {
            _loads = game.Loads;
            _roots.Reset();
            _roots.Set(0, _document.Nodes.FirstChild(Node.Collection));
            _listed = 1;
        }

        for (; _listed <= index; _listed++)
        {
            int next = _document.Nodes.NextSibling(_roots.Get(_listed - 1));
            if (next == Node.None)
            {
                return Node.None;
            }

            _roots.Set(_listed, next);
        }

        return index < 0 ? Node.None : _roots.Get(index);
    }
}
