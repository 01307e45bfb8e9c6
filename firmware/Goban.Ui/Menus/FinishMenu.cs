using Goban.Game;
using Goban.Rules;
using Goban.Sgf;
using Goban.Widgets;

namespace Goban.Ui;

internal sealed class FinishMenu(Shell shell, Activities activities, Session session, ICatalogue catalogue) : BoardMenu(shell, "Finish Game", activities)
{
    private Stone Loser => Activities.Find(ActivityKind.Match) is Match match ? match.Player : session.Game.Position.ToPlay;

    protected override void Build()
    {
        AddCounting(catalogue);
        AddStep("Resign", "as " + Colours.Name(Loser), Resign);
    }

    private void Resign()
    {
        if (session.Texts.Resign(Loser))
        {
            Shell.Tell(Colours.Name(Loser) + " resigns: " + session.Info.Get(Property.RE));
        }
    }
}
