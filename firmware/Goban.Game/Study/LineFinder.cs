using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Finds the node of a problem that some moves lead to. Books repeat the first moves in each diagram, so there may be several.</summary>
internal sealed class LineFinder(NodePool nodes, NodeFacts facts, ProblemTree tree, AnswerKey key)
{
    /// <summary>Returns a node that has the moves from <paramref name="start"/> to <paramref name="end"/>, and then the player's.</summary>
    /// <param name="point">The player's move, or <see cref="Point.None"/> for no further move.</param>
    /// <returns>One on a right line, or else the first, or else <see cref="Node.None"/>.</returns>
    public int Find(int start, int end, Stone player, int point)
    {
        int[] moves = MovesTo(start, end, point == Point.None ? 0 : Code(player, point));
        int found = Node.None;
        int matched = 0;
        int node = tree.FirstChild(start);
        for (int walked = 0; node != Node.None && walked < ProblemTree.MaxWalked; walked++)
        {
            int move = MoveOf(node);
            bool fits = move == 0 || move == moves[matched];
            if (fits && move != 0 && matched == moves.Length - 1)
            {
                if (IsRightLine(start, node))
                {
                    return node;
                }

                found = found == Node.None ? node : found;
            }
            else if (fits && tree.FirstChild(node) != Node.None)
            {
                matched += move == 0 ? 0 : 1;
                node = tree.FirstChild(node);
                continue;
            }

            while (node != start && tree.NextSibling(node) == Node.None)
            {
                node = nodes.Parent(node);
                matched -= MoveOf(node) == 0 ? 0 : 1;
            }

            node = node == start ? Node.None : tree.NextSibling(node);
        }

        return found;
    }

    private static int Code(Stone colour, int point) => (point << 2) | (int)colour;

    private int MoveOf(int node) => facts.Mover(node) == Stone.None ? 0 : Code(facts.Mover(node), facts.Move(node));

    private int[] MovesTo(int start, int end, int last)
    {
        int count = last == 0 ? 0 : 1;
        for (int node = end; node != start; node = nodes.Parent(node))
        {
            count += MoveOf(node) == 0 ? 0 : 1;
        }

        int[] moves = new int[count];
        if (last != 0)
        {
            moves[--count] = last;
        }

        for (int node = end; node != start; node = nodes.Parent(node))
        {
            if (MoveOf(node) != 0)
            {
                moves[--count] = MoveOf(node);
            }
        }

        return moves;
    }

    private bool IsRightLine(int start, int end)
    {
        while (end != start && key.IsRight(end))
        {
            end = nodes.Parent(end);
        }

        return end == start;
    }
}
