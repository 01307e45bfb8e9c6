using Goban.Game;
using Goban.Input;
using Goban.Rules;
using Goban.Sgf;

namespace Goban.Ui;

/// <summary>
/// A move or Next Variation may need a variation that lies far on in a file still being indexed. This waits for it in
/// slices, with progress shown, so that any button can give the wait up.
/// </summary>
internal static class ForkWait
{
    /// <returns>False if the command is to be dropped.</returns>
    public static bool Before(Desk desk, Command command)
    {
        Session session = desk.Session;
        int held = -1;
        while (Lacks(desk, command) && session.Work())
        {
            if (desk.Presenter.HasNewGame || desk.IsInterrupted(ref held))
            {
                desk.Tell("Stopped. The file is still being read");
                return false;
            }

            desk.ShowProgress(session.Progress < 0 ? 99 : session.Progress);
        }

        return true;
    }

    /// <summary>Says whether the index has yet to pass the last sibling of a node.</summary>
    /// <param name="wanted">The colour and point, as in <see cref="NodeInfo"/>, of a move at which to stop looking; or -1.</param>
    public static bool MayHaveMore(OpenGame game, int node, int wanted = -1)
    {
        NodePool nodes = game.Document.Nodes;
        while (node > Node.Unknown && (nodes.Move(node) & (NodeInfo.ColourMask | NodeInfo.PointMask)) != wanted)
        {
            node = nodes.KnownSibling(node);
        }

        return node == Node.Unknown;
    }

    private static bool Lacks(Desk desk, Command command)
    {
        OpenGame game = desk.Session.Game;
        if (game.Document.Index.IsComplete)
        {
            return false;
        }

        game.Ready();
        NodePool nodes = game.Document.Nodes;
        if (command == Command.NextVariation)
        {
            return !game.Here.IsRoot && nodes.KnownSibling(game.Here.Handle) == Node.Unknown;
        }

        int point = command == Command.Pass ? Point.Pass : desk.View.Cursor;
        return (command == Command.Pass || (Tool)desk.Session.Tool is Tool.Play or Tool.ForcePlay)
            && MayHaveMore(game, nodes.FirstChild(game.Here.Handle), ((int)game.Position.ToPlay << NodeInfo.ColourShift) | EditScope.ToSgf(point));
    }
}
