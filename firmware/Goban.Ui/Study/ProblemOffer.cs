using Goban.Game;
using Goban.Input;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>
/// Offers Problem Mode for a file of problems that was just opened. Undo accepts, since there is nothing yet to undo,
/// and so every other button goes on doing what it always does.
/// </summary>
internal sealed class ProblemOffer(Session session, Card card, Notices notices, ButtonMapper mapper, ICatalogue catalogue) : Activity
{
    /// <summary>So much of a file shows whether it starts with a problem.</summary>
    private const int Glance = 4096;

    public override bool Begin()
    {
        if (!Problem.StartsFromSetup(session) || FileSummary.Of(card, session.Game.Charset.Charsets, session.Path, Glance).Problems == 0)
        {
            return false;
        }

        // It is longer than a notice that goes by itself.
        notices.Tell((mapper.Gesture(InputContext.Board, Command.Undo) ?? "The menu") + " starts Problem Mode for this file");
        return true;
    }

    public override bool Handle(Command command)
    {
        End();
        bool isAccepted = command == Command.Undo && !session.Moves.CanUndo;
        if (isAccepted)
        {
            catalogue.Start(ActivityKind.Problem);
        }

        return isAccepted;
    }
}
