using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>What the file says about counting the position at the current node.</summary>
internal sealed class Ending(OpenGame game)
{
    private readonly NodePool _nodes = game.Document.Nodes;

    /// <summary>Returns the TB and TW of this node, or of one that only passes and comments part from it, or null.</summary>
    public MarkedTerritory? Territory()
    {
        MarkedTerritory? marked = null;
        for (int node = game.Here.Handle; marked == null && node != Node.Collection; node = ChangesBoard(node) ? Node.Collection : _nodes.Parent(node))
        {
            marked = TerritoryAt(node);
        }

        for (int node = _nodes.FirstChild(game.Here.Handle); marked == null && node != Node.None && !ChangesBoard(node); node = _nodes.FirstChild(node))
        {
            marked = TerritoryAt(node);
        }

        return marked;
    }

    /// <summary>Returns who passed first, or else who could now.</summary>
    public Stone FirstToPass()
    {
        Stone first = game.Position.ToPlay;
        for (int node = game.Here.Handle; node != Node.Collection; node = _nodes.Parent(node))
        {
            int info = _nodes.Info(node);
            int colour = (info & NodeInfo.ColourMask) >> NodeInfo.ColourShift;
            first = colour != 0 && game.Position.PointOf(info) == Point.Pass ? (Stone)colour : first;
        }

        return first;
    }

    private bool ChangesBoard(int node)
    {
        int info = _nodes.Info(node);
        return (info & NodeInfo.HasSetup) != 0 || ((info & NodeInfo.ColourMask) != 0 && game.Position.PointOf(info) != Point.Pass);
    }

    private MarkedTerritory? TerritoryAt(int node)
    {
        MarkedTerritory? marked = null;
        PointReader points = game.Document.Points;
        for (PropertyReader reader = _nodes.Read(node); reader.NextProperty();)
        {
            for (bool hasValue = reader.Name is Property.TB or Property.TW; hasValue; hasValue = reader.NextValue())
            {
                marked ??= new MarkedTerritory(game.Position.Board);
                for (points.Begin(); points.Next();)
                {
                    marked.Add(game.Position.PointOf(points.Point), reader.Name == Property.TB ? Stone.Black : Stone.White);
                }
            }
        }

        return marked;
    }
}
