using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>What every kind of edit shares: the check before it, and its two ends, which make it one step of undo.</summary>
internal sealed class EditScope(OpenGame game)
{
    public readonly OpenGame Game = game;
    public readonly TreeEditor Tree = game.Document.Editor;
    public readonly TreeCursor Cursor = game.Document.Cursor;

    public static int ToSgf(int point) => point == Point.Pass ? SgfPoint.Empty : SgfPoint.At(Point.X(point), Point.Y(point));

    /// <summary>Returns a writer of a new node that holds one point, or a pass, and then any further properties.</summary>
    public static Composer NodeOf(Property name, int point, string? more = null) => draft =>
    {
        draft.Put(';');
        draft.PutName(name);
        draft.PutPointValue(ToSgf(point));
        if (more != null)
        {
            draft.Put(more);
        }
    };

    /// <returns>False, having told the player why, if the current game cannot be edited.</returns>
    public bool IsAllowed()
    {
        Game.Ready();
        return Game.LookUp != null ? Refuse(TreeEditor.LockedReason)
            : Game.Lock != null ? Refuse(Game.Lock)
            : Game.Position.Turned != Symmetry.None ? Refuse("The board is shown turned, and cannot be edited")
            : Game.Refusal == null || Refuse("This game cannot be edited: " + Game.Refusal);
    }

    /// <summary>Tells the player why nothing was done.</summary>
    /// <returns>False.</returns>
    public bool Refuse(string reason)
    {
        Game.Listener.Tell(reason);
        return false;
    }

    /// <summary>Makes a whole edit of one change to the current node.</summary>
    public bool Change(NodeChange change)
    {
        Tree.Begin();
        Tree.Change(change);
        return End();
    }

    /// <summary>Changes any node within an edit. The cursor ends where it was.</summary>
    public void ChangeAt(int node, NodeChange change)
    {
        int here = Cursor.Current;
        Cursor.GoTo(node);
        Tree.Change(change);
        Cursor.GoTo(here);
    }

    /// <returns>True.</returns>
    public bool End()
    {
        Tree.End();
        Game.Refresh();
        return true;
    }
}
