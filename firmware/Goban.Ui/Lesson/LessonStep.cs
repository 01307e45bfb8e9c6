using Goban.Game;
using Goban.Rules;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Ui;

/// <summary>The current node as a step of the lesson. What it asks follows from its marks and its name, so the file needs no property of ours.</summary>
internal sealed class LessonStep
{
    public readonly int Node;
    public readonly string Text;

    /// <summary>Where to play, or <see cref="Point.None"/>.</summary>
    public readonly int Target;

    /// <summary>The move of the next step, or <see cref="Point.None"/>.</summary>
    public readonly int NextMove;

    /// <summary>It becomes <see cref="Exercise.Read"/> when an exercise that leads to no other step is done.</summary>
    public Exercise Exercise;

    public LessonStep(Session session)
    {
        CurrentNode here = session.Game.Here;
        Node = here.Handle;
        Text = here.HasComment ? CodePoints.Beginning(here.Comment) : "";
        NextMove = here.Children == 0 ? Point.None : session.Nodes.Move(session.Nodes.FirstChild(Node));
        bool isPointed = NextMove > Point.Pass && session.Game.Diagram.MarkAt(NextMove) == Mark.Triangle;
        Target = isPointed ? NextMove : MarkedIllegalPoint(session.Game);
        string name = here.HasAnnotation ? CodePoints.Beginning(session.Nodes.Text(Node, Property.N)) : "";
        Exercise = here.Children == 0 && session.Branches.IsOnMainLine ? Exercise.Finish
            : isPointed ? (name == "Jumps" ? Exercise.Jump : Exercise.Play)
            : Target != Point.None ? Exercise.BeRefused
            : name == "Undo" ? Exercise.Undo
            : name == "The menu" ? Exercise.OpenMenu
            : name == "Passing" ? Exercise.Pass
            : Exercise.Read;
    }

    private static int MarkedIllegalPoint(OpenGame game)
    {
        Diagram diagram = game.Diagram;
        int found = Point.None;
        game.Markup.Visit((name, point, label) =>
        {
            if (found == Point.None && name is Property.MA or Property.CR && diagram.Stones[point] == Stone.None
                && game.Position.Board.Check(game.Position.ToPlay, point, false) != Legality.Legal)
            {
                found = point;
            }
        });
        return found;
    }
}
