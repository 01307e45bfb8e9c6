using Goban.Game;
using Goban.Rules;
using Goban.Sgf;
using Goban.Widgets;

namespace Goban.Ui;

internal sealed class FinishMenu(Shell shell, Activities activities, Session session, ICatalogue catalogue) : BoardMenu(shell, "Finish Game", activities)
{
    private Stone ToPlay => session.Game.Position.ToPlay;

    protected override void Build()
    {
        AddMode(ScoreMode.Name, ActivityKind.Score, catalogue);
        AddStep("Resign", "as " + Colours.Name(ToPlay), Resign);
    }

    private void Resign()
    {
        if (session.Texts.Resign(ToPlay))
        {
            Shell.Tell(Colours.Name(ToPlay) + " resigns: " + session.Info.Get(Property.RE));
        }
    }
}
