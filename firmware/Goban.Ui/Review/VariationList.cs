using Goban.Drawing;
using Goban.Game;
using Goban.Rules;
using Goban.Sgf;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The variations at a fork, each by its first move and the first line of its comment.</summary>
/// <param name="choose">Takes the handle of a variation's first node.</param>
internal sealed class VariationList(Shell shell, Fork fork, NodeFacts nodes, Diagram board, NumberHandler choose) : ListScreen(shell, "Variations")
{
    private const int LongestComment = 80;

    public override int Count => fork.Count;

    public override bool HasDrafts => true;

    public override Row RowAtHand(int index)
    {
        int node = fork.NodeAt(index);
        return new Draft(DescribeMove(node), () => choose(node));
    }

    public override Row RowAt(int index)
    {
        int node = fork.NodeAt(index);
        string comment = CodePoints.FirstLine(nodes.Text(node, Property.C), LongestComment);
        comment = comment != "" ? comment : CodePoints.FirstLine(nodes.Text(node, Property.N), LongestComment);
        return new Row(DescribeMove(node) + (comment == "" ? "" : ": " + comment), "", () => choose(node));
    }

    private string DescribeMove(int node)
    {
        int point = nodes.Move(node);
        if (point == Point.None)
        {
            return "No move";
        }

        string colour = Colours.Name(nodes.Mover(node));
        if (point == Point.Pass)
        {
            return colour + " passes";
        }

        Caption name = new Caption().AddColumn(Point.X(point), board.Width);
        return colour + " " + new string(name.Text, 0, name.Count) + (board.Width > Caption.LetteredColumns ? "," : "") + (board.Height - Point.Y(point)).ToString();
    }
}
