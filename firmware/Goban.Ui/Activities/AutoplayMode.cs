using Goban.Game;
using Goban.Input;

namespace Goban.Ui;

/// <summary>Steps through the game by itself, until the line ends or a button stops it.</summary>
internal sealed class AutoplayMode(CurrentNode here, GameCommands commands, Notices notices, Settings settings, int started) : BoardMode("Autoplay")
{
    private const int MoveMilliseconds = 1000;
    private const int CommentMilliseconds = 4000;

    private int _due = started + MoveMilliseconds;

    // The Play button only stops it: a stone put down on a moving game would be an accident.
    public override bool Handle(Command command)
    {
        End();
        return command is Command.Play or Command.Autoplay;
    }

    public override bool StepByItself(int now)
    {
        if (now - _due < 0)
        {
            return false;
        }

        notices.GiveWay();
        commands.Perform(Command.Forward);
        _due = now + (here.HasComment && settings.IsOn(Setting.ShowComments) ? CommentMilliseconds : MoveMilliseconds);
        if (here.Children == 0)
        {
            End();
        }

        return true;
    }
}
