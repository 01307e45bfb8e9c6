using Goban.Game;
using Goban.Platform;
using Goban.Rules;
using Goban.Sgf;

namespace Goban.Ui;

/// <summary>The file that the lesson is taught from: how it is known, the way into it, and the game that it leads to.</summary>
internal sealed class Tutorial(Session session, FileActions files, Notices notices, Card card, ICatalogue catalogue)
{
    public const string Path = CardPath.Games + "/tutorial.sgf";

    private const int Side = 9;

    /// <summary>A player's own game under the same path is no lesson.</summary>
    public static bool IsOpen(Session session) => CardPath.Same(session.Path, Path) && session.Info.Get(Property.GN) == "Tutorial";

    /// <summary>Starts the lesson where it was left. Moves played in the file meanwhile are set aside, as on opening it again.</summary>
    public void TakeUp()
    {
        if (IsOpen(session) && !session.Unsaved)
        {
            catalogue.Start(ActivityKind.Lesson);
        }
        else if (!card.Exists(Path))
        {
            notices.Tell("The card has no tutorial.sgf. 'goban card' on a computer puts it there");
        }
        else
        {
            Reopen();
        }
    }

    /// <summary>Starts a game against the lowest level, or else a plain one.</summary>
    public void StartGame()
    {
        // The next lesson is to begin at its start.
        session.Navigator.Start();
        catalogue.StartMatch(new Terms(Side, Side, 0, Stone.Black, Engine.Level.Lowest));
        if (IsOpen(session) && files.New(new NewGame(Side, Side, 0, Terms.EvenKomi) { Rules = "Chinese" }))
        {
            notices.Tell("Play a friend, or both colours");
        }
    }

    private void Reopen()
    {
        int steps = 0;
        if (IsOpen(session))
        {
            session.Navigator.ToMainLine();
            steps = session.Game.Position.Depth - 1;
        }

        if (!files.Open(Path))
        {
            return;
        }

        session.Navigator.Skip(steps);
        notices.Tell(IsOpen(session) ? null : "This tutorial.sgf is not the lesson");
    }
}
