using Goban.Drawing;
using Goban.Game;
using Goban.Rules;
using Goban.Sgf;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The variations at a fork, each by its first move and the first line of its comment.</summary>
internal sealed class VariationList : ListScreen
{
    private const int LongestComment = 80;

    private readonly Desk _desk;
    private readonly int _first;
    private readonly int _count;

    private VariationList(Desk desk, int first, int selected)
        : base(desk.Shell, "Variations")
    {
        _desk = desk;
        _first = first;
        Selected = selected;
        for (int node = first; node != Node.None; node = desk.Session.Nodes.NextSibling(node))
        {
            _count++;
        }
    }

    public override int Count => _count;

    /// <summary>Lists the variations that start after the current node, or else those beside it.</summary>
    public static void Open(Desk desk)
    {
        CurrentNode here = desk.Session.Game.Here;
        NodeFacts nodes = desk.Session.Nodes;
        desk.Session.Game.Ready();
        int child = nodes.FirstChild(here.Handle);
        if (child != Node.None && nodes.NextSibling(child) != Node.None)
        {
            desk.Shell.Push(new VariationList(desk, child, 0));
        }
        else if (!here.IsRoot && (here.HasSiblings || nodes.NextSibling(here.Handle) != Node.None))
        {
            int fork = desk.Session.Game.Document.Nodes.Parent(here.Handle);
            desk.Shell.Push(new VariationList(desk, nodes.FirstChild(fork), here.SiblingIndex));
        }
        else
        {
            desk.Tell("There is no fork here");
        }
    }

    public override Row RowAt(int index)
    {
        NodeFacts nodes = _desk.Session.Nodes;
        int node = _first;
        for (int skipped = 0; skipped < index; skipped++)
        {
            node = nodes.NextSibling(node);
        }

        string comment = CodePoints.FirstLine(nodes.Text(node, Property.C), LongestComment);
        comment = comment != "" ? comment : CodePoints.FirstLine(nodes.Text(node, Property.N), LongestComment);
        return new Row(DescribeMove(node) + (comment == "" ? "" : ": " + comment), "", () => GoTo(node));
    }

    private void GoTo(int node)
    {
        Shell.CloseAll();
        _desk.SetMode(null);
        _desk.Session.Navigator.GoTo(node);
    }

    private string DescribeMove(int node)
    {
        int point = _desk.Session.Nodes.Move(node);
        if (point == Point.None)
        {
            return "No move";
        }

        Diagram board = _desk.Session.Game.Diagram;
        string colour = Colours.Name(_desk.Session.Nodes.Mover(node));
        if (point == Point.Pass)
        {
            return colour + " passes";
        }

        Caption name = new Caption().AddColumn(Point.X(point), board.Width);
        return colour + " " + new string(name.Text, 0, name.Count) + (board.Width > Caption.LetteredColumns ? "," : "") + (board.Height - Point.Y(point)).ToString();
    }
}
