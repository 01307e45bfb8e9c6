using Goban.Game;
using Goban.Input;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>
/// Offers Problem Mode for a file of problems that was just opened. Play accepts as the very first step, while the notice
/// shows. After that the offer heads the menus, until the player moves in the game or edits it.
/// </summary>
internal sealed class ProblemOffer(Session session, Card card, Notices notices, ButtonMapper mapper, ICatalogue catalogue) : Activity
{
    /// <summary>So much of a file shows whether it starts with a problem.</summary>
    private const int Glance = 4096;

    /// <summary>The player's steps since the notice, the present one included.</summary>
    public int Steps;

    public override bool Begin()
    {
        if (!Problem.StartsFromSetup(session) || FileSummary.Of(card, session.Game.Charset.Charsets, session.Path, Glance).Problems == 0)
        {
            return false;
        }

        // It is longer than a notice that goes by itself.
        notices.Tell("Press " + (mapper.Gesture(InputContext.Board, Command.Play) ?? "Play") + " now to start Problem Mode");
        return true;
    }

    public override bool Handle(Command command)
    {
        End();
        bool isAccepted = command == Command.Play && Steps == 1;
        if (isAccepted)
        {
            catalogue.Start(ActivityKind.Problem);
        }

        return isAccepted;
    }
}
