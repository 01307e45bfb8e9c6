using Goban.Game;
using Goban.Input;
using Goban.Widgets;

namespace Goban.Ui;

internal sealed class ContextMenu(Shell shell, Activities activities, BoardControl board, Session session, ICatalogue catalogue)
    : BoardMenu(shell, "Context Menu", activities)
{
    protected override void Build()
    {
        CurrentNode here = session.Game.Here;
        BoardMode? mode = Activities.Mode;
        if (mode != null)
        {
            HasUrgentItem = true;
            mode.AddItems(this);
            AddAction("Leave " + mode.Label, () => Activities.Stop(mode));
        }
        else
        {
            AddEnding(here, catalogue);
        }

        AddClock(catalogue);
        string[] tools = Tools.Names;
        AddTools(tools, Tool.Play, Tool.EraseStone);
        AddCommand("Pass", Command.Pass, board);
        AddCommand("Next Variation", Command.NextVariation, board);
        AddTools(tools, Tool.ForcePlay, Tool.Label);
        Add("Add/Edit Comment", EditComment);
        if (here.HasComment && (mode == null || !mode.HidesComment))
        {
            AddAction("Read Comment", () => catalogue.Open(Page.ReadComment));
        }

        Add("Done", Cancel);
    }

    private void AddTools(string[] names, Tool first, Tool last)
    {
        for (int next = (int)first; next <= (int)last; next++)
        {
            int tool = next;
            Add(names[tool] + " Mode", Activities.Mode == null && session.View.Tool == tool ? "✓" : "", () => Select(tool));
        }
    }

    private void Select(int tool)
    {
        CloseForEdit();
        Activities.StopMode();
        session.View.Tool = tool;
    }

    private void EditComment()
    {
        Activities.BeforeEdit();
        if (session.Texts.IsAllowed())
        {
            catalogue.Open(Page.EditComment);
        }
    }
}
