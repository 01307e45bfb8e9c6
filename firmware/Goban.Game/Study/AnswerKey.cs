using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>
/// Judges the moves of a problem, and picks the replies. Where some variations are marked as right, only those are.
/// Otherwise the first that is not marked as wrong is, or every one of them in a collection that marks all its wrong ones.
/// </summary>
internal sealed class AnswerKey
{
    private const int Nowhere = int.MaxValue;

    private readonly NodePool _nodes;
    private readonly NodeFacts _facts;
    private readonly ProblemTree _tree;
    private readonly VerdictReader _reader;
    private readonly Convention _convention;
    private Stone _player;
    private int _start;
    private bool _isReady;

    // If the marks leave no line that is not wrong, they mean something else.
    private bool _ignoresMarks;

    public AnswerKey(SgfDocument document, NodeFacts facts, ProblemTree tree)
    {
        _nodes = document.Nodes;
        _facts = facts;
        _tree = tree;
        _reader = new VerdictReader(document, facts);
        _convention = new Convention(document, tree, _reader);
    }

    public void Begin(int start, Stone player)
    {
        _start = start;
        _player = player;
        _isReady = _ignoresMarks = false;
        _convention.Begin(start, player);
    }

    /// <summary>Reads a slice of the problem, which <see cref="Finish"/> then need not.</summary>
    /// <returns>False if there was nothing left to read.</returns>
    public bool ReadAhead()
    {
        _convention.Learn(VerdictReader.CommentWork / 2);
        return _reader.Work > 0;
    }

    /// <summary>Must precede any judging.</summary>
    public void Finish()
    {
        if (!_isReady)
        {
            _convention.Learn(int.MaxValue);
            _ignoresMarks = !_convention.NamesMainSolution && SearchBelow(_start) == Verdict.Wrong;
            _isReady = true;
        }
    }

    public bool Has(int node, Signs sign) => (_reader.Of(node) & sign) != 0;

    /// <summary>Says whether a node that is reached by right moves keeps to a solution.</summary>
    public bool IsRight(int node)
    {
        if (_tree.MoverFrom(node) != _player)
        {
            return VerdictOf(node) != Verdict.Wrong || Search(node) != Verdict.Wrong;
        }

        Verdict below = Search(node);
        if (below != Verdict.None)
        {
            return below != Verdict.Wrong;
        }

        bool isFirstUnmarked = true;
        bool isEarlier = true;
        for (int sibling = _tree.FirstChild(_nodes.Parent(node)); sibling != Node.None; sibling = _tree.NextSibling(sibling))
        {
            isEarlier &= sibling != node;
            Verdict other = sibling == node || _tree.MoverFrom(sibling) != _player ? Verdict.Wrong : Search(sibling);
            if (other == Verdict.Right && _convention.NamesMainSolution)
            {
                return false;
            }

            isFirstUnmarked &= !isEarlier || other == Verdict.Wrong;
        }

        return isFirstUnmarked || _convention.MarksEveryWrongLine();
    }

    /// <summary>Says whether the problem is solved at a right node. "Correct" only encourages where more such words follow.</summary>
    public bool Solves(int node) =>
        _tree.FirstChild(node) == Node.None
        || (VerdictOf(node) == Verdict.Right && (_convention.MarksEveryRightLine || SearchBelow(node) != Verdict.Right));

    /// <summary>Returns the child with which a line goes on, whoever moves, or <see cref="Node.None"/> at its end.</summary>
    /// <param name="isSolution">False for a refutation, which need not leave the player a way to succeed.</param>
    public int Next(int node, bool isSolution)
    {
        const int Chosen = 1;
        const int Unmarked = 2;
        const int Right = 4;
        const int InTurn = 8;
        int best = _tree.FirstChild(node);
        if (best == Node.None || _tree.NextSibling(best) == Node.None)
        {
            return best;
        }

        int bestRank = -1;
        Stone mover = _tree.MoverFrom(best);
        int highest = InTurn + (isSolution ? Right : 0) + (_convention.HasChoices ? Chosen : 0);
        for (int child = best; child != Node.None && bestRank < highest; child = _tree.NextSibling(child))
        {
            Verdict verdict = isSolution ? Search(child) : Verdict.Wrong;
            int rank = Has(child, Signs.NotThis) ? 0
                : (_tree.MoverFrom(child) == mover ? InTurn : 0) + (verdict == Verdict.Right ? Right : verdict == Verdict.None ? Unmarked : 0)
                    + (_convention.HasChoices && HasChoice(child) ? Chosen : 0);
            if (rank > bestRank)
            {
                best = child;
                bestRank = rank;
            }
        }

        return best;
    }

    private Verdict VerdictOf(int node) => _ignoresMarks ? Verdict.None : _convention.VerdictOf(node);

    private bool HasChoice(int top)
    {
        int depth = 0;
        for (int node = top, walked = 0; node != Node.None && walked < ProblemTree.MaxWalked; walked++)
        {
            if (Has(node, Signs.Choice))
            {
                return true;
            }

            int child = _tree.FirstChild(node);
            node = child != Node.None ? child : _tree.After(node, top, ref depth);
        }

        return false;
    }

    private Verdict SearchBelow(int node)
    {
        Verdict best = Verdict.Wrong;
        for (int child = _tree.FirstChild(node); child != Node.None && best != Verdict.Right; child = _tree.NextSibling(child))
        {
            Verdict verdict = Search(child);
            best = verdict == Verdict.Wrong ? best : verdict;
        }

        return best;
    }

    /// <summary>Returns Right if some line from a node is marked as right, Wrong if every one is marked as wrong, else None.</summary>
    private Verdict Search(int top)
    {
        // The depths of the marks that hold for the line walked. "Wrong" on a reply may blame the opponent, so a later Right wins.
        int goodAt = Nowhere;
        int wrongAt = Nowhere;
        bool allWrong = true;
        int node = top;
        for (int walked = 0, depth = 0; node != Node.None && walked < ProblemTree.MaxWalked; walked++)
        {
            Verdict verdict = VerdictOf(node);
            goodAt = goodAt < depth ? goodAt : verdict == Verdict.Good ? depth : Nowhere;
            wrongAt = wrongAt < depth ? wrongAt : verdict == Verdict.Wrong ? depth : Nowhere;
            int child = verdict == Verdict.Wrong && _facts.Mover(node) != (Stone)(Stone.Edge - _player) ? Node.None : _tree.FirstChild(node);
            bool endsUnblamed = child == Node.None && wrongAt == Nowhere;
            if (verdict == Verdict.Right || (endsUnblamed && goodAt != Nowhere))
            {
                return Verdict.Right;
            }

            allWrong &= !endsUnblamed || _convention.MarksEveryRightLine;
            depth += child != Node.None ? 1 : 0;
            node = child != Node.None ? child : _tree.After(node, top, ref depth);
        }

        return allWrong && node == Node.None ? Verdict.Wrong : Verdict.None;
    }
}
