using Goban.Sgf;

namespace Goban.Game;

/// <summary>What a game's BL, WL, OB and OW say that the players have left at the current node. It allocates nothing.</summary>
internal sealed class RecordedTimes(OpenGame game)
{
    /// <summary>A time that lies further up the path than this is too old to show.</summary>
    private const int NodesLookedAt = 8;

    // -1 where the file does not say.
    public int BlackSeconds = -1;
    public int WhiteSeconds = -1;

    // The periods or stones left of overtime, or 0.
    public int BlackPeriods;
    public int WhitePeriods;

    private readonly NodePool _nodes = game.Document.Nodes;

    /// <returns>Whether there is any time to show.</returns>
    public bool Read()
    {
        if (!_nodes.HasMetTime && (BlackSeconds & WhiteSeconds) < 0)
        {
            return false;
        }

        BlackSeconds = WhiteSeconds = -1;
        BlackPeriods = WhitePeriods = 0;
        int node = game.Here.Handle;
        for (int left = NodesLookedAt; left > 0 && node != Node.Collection && (BlackSeconds | WhiteSeconds) < 0; left--, node = _nodes.Parent(node))
        {
            if ((_nodes.Info(node) & NodeInfo.HasTime) != 0)
            {
                ReadNode(_nodes.Read(node));
            }
        }

        // Before a player's first move, all of the main time is left.
        if (node == Node.Collection && (BlackSeconds ^ WhiteSeconds) < 0)
        {
            PropertyReader root = _nodes.Read(game.RootNode);
            int main = root.Find(Property.TM) ? root.Number(0) : -1;
            BlackSeconds = BlackSeconds < 0 ? main : BlackSeconds;
            WhiteSeconds = WhiteSeconds < 0 ? main : WhiteSeconds;
        }

        return (BlackSeconds & WhiteSeconds) >= 0;
    }

    private static int Number(PropertyReader reader) => reader.Number(0) is > 0 and int number ? number : 0;

    private void ReadNode(PropertyReader reader)
    {
        bool needsBlack = BlackSeconds < 0;
        bool needsWhite = WhiteSeconds < 0;
        while (reader.NextProperty())
        {
            Property name = reader.Name;
            BlackSeconds = needsBlack && name == Property.BL ? Number(reader) : BlackSeconds;
            BlackPeriods = needsBlack && name == Property.OB ? Number(reader) : BlackPeriods;
            WhiteSeconds = needsWhite && name == Property.WL ? Number(reader) : WhiteSeconds;
            WhitePeriods = needsWhite && name == Property.OW ? Number(reader) : WhitePeriods;
        }
    }
}
