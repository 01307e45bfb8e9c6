using Goban.Drawing;
using Goban.Game;
using Goban.Input;
using Goban.Rules;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Carries out the commands that move in the game or edit it, and tells the player what came of them.</summary>
internal sealed class GameCommands(Session session, BoardScreen view, Notices notices, Settings settings, LongWork longWork, ICatalogue catalogue)
{
    private const int Leap = 10;

    // These are told on a step, which must not allocate, and even a string literal would.
    private readonly char[] _of = " of ".ToCharArray();
    private readonly char[] _blackPasses = "Black passes".ToCharArray();
    private readonly char[] _whitePasses = "White passes".ToCharArray();
    private readonly char[] _bothPassed = "Both passed. To count, choose Score in the menu".ToCharArray();

    public bool PlaysStones => (Tool)session.View.Tool is Tool.Play or Tool.ForcePlay;

    public void Perform(Command command)
    {
        if (command is Command.Play or Command.Pass or Command.NextVariation && !WaitForIndex(command))
        {
            return;
        }

        Navigator navigator = session.Navigator;
        bool hasMoved = command switch
        {
            Command.Forward => navigator.Forward(),
            Command.Back => navigator.Back(),
            Command.Play => Tools.Use(session, (Tool)session.View.Tool, view.Cursor) && PlaysStones,
            Command.Pass => session.Moves.Play(Point.Pass, false),
            Command.NextVariation => NextVariation(),
            Command.BackTen => navigator.Skip(-Leap),
            Command.ForwardTen => navigator.Skip(Leap),
            Command.Start => navigator.Start(),
            Command.End => navigator.End(),
            Command.PreviousFork => navigator.PreviousFork() || Refuse("No earlier fork"),
            Command.NextFork => navigator.NextFork() || Refuse("No later fork"),
            Command.PreviousComment => navigator.PreviousComment() || Refuse("No earlier comment"),
            Command.NextComment => navigator.NextComment() || Refuse("No later comment"),
            Command.MainLine => navigator.ToMainLine() || Refuse("This is the main line"),
            _ => PerformInPlace(command),
        };
        if (hasMoved && session.Game.Here.Move == Point.Pass)
        {
            TellOfPass(command);
        }
    }

    /// <summary>A move or Next Variation may need a variation that lies far on in a file still being indexed. Any button gives the wait up.</summary>
    /// <returns>False if the command is to be dropped.</returns>
    private bool WaitForIndex(Command command)
    {
        int held = -1;
        int game = session.Game.GamesShown;
        while (LacksVariation(command) && session.Work())
        {
            if (session.Game.GamesShown != game || longWork.IsInterrupted(ref held))
            {
                return Refuse("Stopped. The file is still being read");
            }

            longWork.Show(session.Progress < 0 ? 99 : session.Progress);
        }

        return true;
    }

    private bool LacksVariation(Command command) =>
        command == Command.NextVariation ? session.Navigator.MayStillFindNextVariation()
        : command == Command.Pass ? session.Navigator.MayStillFind(Point.Pass)
        : PlaysStones && session.Navigator.MayStillFind(view.Cursor);

    /// <returns>False, as nothing here is announced like an arrival at a node.</returns>
    private bool PerformInPlace(Command command)
    {
        switch (command)
        {
            case Command.Undo:
                session.Moves.Undo();
                break;
            case Command.Redo:
                session.Moves.Redo();
                break;
            case Command.Autoplay:
                catalogue.Start(ActivityKind.Autoplay);
                break;
            case Command.ReadComment when view.HasCommentArea && settings.IsOn(Setting.ShowComments) && session.Game.Here.HasComment:
                view.TurnCommentPage();
                break;
            case Command.ReadComment:
                catalogue.Open(Page.ReadComment);
                break;
        }

        return false;
    }

    // One who only steps through a record is not asked to count it.
    private void TellOfPass(Command command)
    {
        CurrentNode here = session.Game.Here;
        char[] words = command == Command.Pass && here.EndsInTwoPasses ? _bothPassed : here.Mover == Stone.Black ? _blackPasses : _whitePasses;
        notices.Begin(words.Length).Add(words);
        notices.End();
    }

    private bool NextVariation()
    {
        if (!session.Navigator.NextVariation())
        {
            return Refuse("No other variation here");
        }

        CurrentNode here = session.Game.Here;
        int count = here.CountSiblings(out bool mayBeMore);
        Phrase notice = notices.Begin().Add(here.SiblingIndex + 1).Add(_of).Add(count);
        if (mayBeMore)
        {
            notice.Add('+');
        }

        notices.End();
        return true;
    }

    private bool Refuse(string reason)
    {
        notices.Tell(reason);
        return false;
    }
}
