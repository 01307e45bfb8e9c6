using Goban.Input;

namespace Goban.Ui;

/// <summary>Steps through the game by itself, until the line ends or a button stops it.</summary>
internal sealed class AutoplayMode(Desk desk) : BoardMode
{
    private const int MoveMilliseconds = 1000;
    private const int CommentMilliseconds = 4000;

    private int _due = desk.Clock.Milliseconds + MoveMilliseconds;

    public override string Label => "Autoplay";

    // The Play button only stops it: a stone put down on a moving game would be an accident.
    public override bool Handle(Command command)
    {
        desk.SetMode(null);
        return command is Command.Play or Command.Autoplay;
    }

    public override void Tick(int now)
    {
        if (now - _due < 0)
        {
            return;
        }

        desk.Power.Wake(now);
        desk.BeginStep();
        desk.Board.Perform(Command.Forward);
        _due = now + (desk.Session.Game.Here.HasComment && desk.Settings.ShowsComments ? CommentMilliseconds : MoveMilliseconds);
        if (desk.Session.Game.Here.Children == 0)
        {
            desk.SetMode(null);
        }
    }
}
