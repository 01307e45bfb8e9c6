using Goban.Sgf;

namespace Goban.Game;

/// <summary>Keeps the line that is really played first in the file, where other programs look for the game.</summary>
internal static class MainLine
{
    /// <summary>Ends the text of the first move of a line that is kept as a variation. It outlasts a power cut in the journal, and SGF ignores it.</summary>
    public const string KeptAside = "\n";

    private const int Purposeful = NodeInfo.HasComment | NodeInfo.HasMarkup | NodeInfo.HasSetup | NodeInfo.HasAnnotation;

    /// <summary>
    /// Says whether one more move carries the current line as far as the one that it left, and that one was a slip: bare moves,
    /// played since the file was opened, and no result was entered after them. It must precede the edit.
    /// </summary>
    public static bool NextMoveOvertakesSlip(OpenGame game, GameInfo info)
    {
        TreeCursor cursor = game.Document.Cursor;
        if (cursor.LastTurnDepth <= 1 || game.Here.Children > 0)
        {
            return false;
        }

        NodePool nodes = game.Document.Nodes;
        PagedInts records = nodes.Records;
        int turn = cursor.Current;
        for (int depth = cursor.Depth; depth > cursor.LastTurnDepth; depth--)
        {
            turn = nodes.Parent(turn);
        }

        int slip = nodes.FirstChild(nodes.Parent(turn));
        int movesLeft = cursor.Depth - cursor.LastTurnDepth + 2;
        for (int node = slip; node != Node.None; node = nodes.FirstChild(node))
        {
            if (movesLeft-- == 0 || records.Get(node + Node.Start) < SgfText.JournalAddress || (nodes.Info(node) & Purposeful) != 0)
            {
                return false;
            }
        }

        // The journal's addresses rise with time, and one who copies a record may enter its result first.
        return game.Document.Text.ByteAt(records.Get(turn + Node.End) - 1) != '\n'
            && (cursor.LastTurnDepth != cursor.BranchDepth || info.Get(Property.RE) == ""
                || records.Get(info.NodeOf(Property.RE) + Node.Start) < records.Get(slip + Node.Start));
    }

    /// <summary>Within an edit, makes the path to the current node the first at its last fork, or at all of them.</summary>
    public static void Promote(EditScope scope, bool atEveryFork)
    {
        TreeCursor cursor = scope.Cursor;
        int here = cursor.Current;
        for (bool goesOn = true; goesOn && cursor.LastTurnDepth > 1; goesOn = atEveryFork)
        {
            cursor.UpTo(cursor.LastTurnDepth);
            scope.Tree.Promote();
        }

        cursor.GoTo(here);
    }
}
