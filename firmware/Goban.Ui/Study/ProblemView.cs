using Goban.Drawing;
using Goban.Game;
using Goban.Input;
using Goban.Platform;
using Goban.Rules;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Ui;

/// <summary>How the problem that starts at the current node is shown: which way round, how close, and under what name.</summary>
internal sealed class ProblemView(Session session, BoardScreen view, BoardCursor cursor, Problem problem)
{
    private const int NameLength = 32;
    private const int WideChart = 64;

    /// <summary>A statement with one of these would be untrue of a turned board.</summary>
    private const string Directions = "left|right|upper|lower| top|bottom|左|右|上边|下边|上邊|下邊|上辺|下辺|좌|우상|우하|우변|상변|하변";

    /// <summary>Whether the panel has room for a heading and a summary.</summary>
    public bool HasHeading => view.ChartWidth > 0;

    /// <summary>Whether it has room for a name with the number at its end, and for a tally with a word.</summary>
    public bool IsWide => view.ChartWidth >= WideChart;

    /// <summary>Returns a <see cref="Symmetry"/> under which the statement stays true, and if there is one, other than none.</summary>
    /// <param name="chance">Any number. Each gives its own choice.</param>
    public int ChooseSymmetry(int chance)
    {
        Diagram board = session.Game.Diagram;
        int allowed = board.Width == board.Height ? Symmetry.Count - 1 : Symmetry.Count - 1 - Symmetry.Transpose;

        // A statement that names no colour in words that can be swapped may do so in others.
        var words = new ColourWords(session.Game.Here.CommentText);
        string statement = " " + CodePoints.Beginning(words).ToLower();
        allowed &= statement.Trim() == "" || words.HasSwapped ? ~0 : ~Symmetry.SwapColours;
        foreach (string direction in Words.Split(Directions, '|'))
        {
            allowed &= statement.IndexOf(direction) < 0 ? ~0 : Symmetry.SwapColours;
        }

        int symmetry = ((chance * 0x2F0B4C47) >>> 16) & allowed;
        return symmetry == Symmetry.None ? allowed : symmetry;
    }

    public void Turn(int symmetry)
    {
        if (symmetry != session.Game.Position.Turned)
        {
            session.Game.Turn(symmetry);
            problem.BeginAtDepth(problem.StartDepth);
        }
    }

    /// <summary>Closes in on the problem, and hides the keywords of its comments.</summary>
    /// <param name="movesCursor">Whether the cursor goes to its middle.</param>
    public void Show(bool movesCursor)
    {
        session.Game.Here.HideKeywords(true);
        int firstMove = problem.IsAtEnd ? Point.None : session.Nodes.Move(session.Nodes.FirstChild(session.Game.Here.Handle));
        var area = new ProblemArea(session.Game.Diagram, firstMove);
        area.Show(view);
        if (movesCursor)
        {
            cursor.Put(area.Middle);
        }
    }

    /// <summary>Shows the game as its file has it. The cursor stays on the same stone.</summary>
    public void Leave()
    {
        OpenGame game = session.Game;
        game.Here.HideKeywords(false);
        view.ZoomToBoard();
        if (game.Position.Turned != Symmetry.None)
        {
            cursor.Put(Symmetry.Apply(Symmetry.Inverse(game.Position.Turned), cursor.At, game.Diagram.Width, game.Diagram.Height));
            game.Turn(Symmetry.None);
        }
    }

    /// <summary>Returns the problem's place in its file from 1; or if it is alone there, the number that ends the file's name, or 0.</summary>
    public int Number(bool isAlone)
    {
        if (!isAlone)
        {
            return problem.Number;
        }

        char[] name = CardPath.WithoutExtension(session.Path).ToCharArray();
        int number = 0;
        for (int at = name.Length - 1, power = 1; power <= 10_000 && name[at] is >= '0' and <= '9'; at--, power *= 10)
        {
            number += power * (name[at] - '0');
        }

        return number;
    }

    /// <summary>Returns the name that the file gives the problem, or else the file's if it is alone there, or else an empty string.</summary>
    public string Name(bool isAlone)
    {
        string name = CodePoints.FirstLine(session.Nodes.Text(session.Info.NodeOf(Property.GN), Property.GN), NameLength);
        return name == "" && isAlone ? CardPath.Name(CardPath.WithoutExtension(session.Path)) : name;
    }
}
