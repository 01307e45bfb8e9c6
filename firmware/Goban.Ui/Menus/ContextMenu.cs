using Goban.Game;
using Goban.Input;

namespace Goban.Ui;

internal sealed class ContextMenu(Desk desk) : BoardMenu(desk, "Context Menu")
{
    protected override void Build()
    {
        CurrentNode here = Desk.Session.Game.Here;
        BoardMode? mode = Desk.Mode;
        if (mode != null)
        {
            mode.AddItems(this);
            Add("Leave " + mode.Label, LeaveMode);
        }
        else if (here.EndsInTwoPasses)
        {
            AddScore();
        }

        AddTools(Tool.Play, Tool.EraseStone);
        AddCommand("Pass", Command.Pass);
        AddCommand("Next Variation", Command.NextVariation);
        AddTools(Tool.ForcePlay, Tool.Label);
        Add("Add/Edit Comment", EditComment);
        if (Desk.View.Status.HasComment)
        {
            AddAction("Read Comment", Desk.Board.ReadComment);
        }

        Add("Done", Cancel);
    }

    private void AddTools(Tool first, Tool last)
    {
        for (Tool next = first; next <= last; next++)
        {
            Tool tool = next;
            Add(Tools.MenuLabel(tool), Desk.Mode == null && (Tool)Desk.Session.Tool == tool ? "✓" : "", () => Select(tool));
        }
    }

    private void Select(Tool tool)
    {
        LeaveMode();
        Desk.Session.Tool = (int)tool;
        Desk.Presenter.ShowTool();
    }

    private void EditComment()
    {
        Desk.SetMode(null);
        Shell.Push(new CommentField(Desk));
    }
}
