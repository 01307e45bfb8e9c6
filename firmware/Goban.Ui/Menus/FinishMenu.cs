using Goban.Rules;
using Goban.Sgf;

namespace Goban.Ui;

internal sealed class FinishMenu(Desk desk) : BoardMenu(desk, "Finish Game")
{
    private Stone ToPlay => Desk.Session.Game.Position.ToPlay;

    protected override void Build()
    {
        AddScore();
        AddStep("Resign", "as " + Colours.Name(ToPlay), Resign);
    }

    private void Resign()
    {
        if (Desk.Session.Texts.Resign(ToPlay))
        {
            Desk.Tell(Colours.Name(ToPlay) + " resigns: " + Desk.Session.Info.Get(Property.RE));
        }
    }
}
