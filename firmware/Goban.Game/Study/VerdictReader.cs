using System;
using Goban.Rules;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>Reads the <see cref="Signs"/> of a problem's nodes, and remembers those of the last few that had any text.</summary>
internal sealed class VerdictReader(SgfDocument document, NodeFacts facts)
{
    /// <summary>What reading either end of a comment adds to <see cref="Work"/>. Any other node adds 1.</summary>
    public const int CommentWork = 10;

    private const Property WrongVariation = (Property)(('W' << 8) | 'V');
    private const Signs Said = Signs.Right | Signs.Good | Signs.Wrong;
    private const int Remembered = 61;

    /// <summary>The longest text of a node that is a move and a line break.</summary>
    private const int BareMove = 8;

    public int Work;

    private readonly NodePool _nodes = document.Nodes;
    private readonly Keywords _keywords = new(document.Nodes, document.Text);
    private readonly VerdictWords _words = new();
    private readonly int[] _known = new int[Remembered];
    private readonly ushort[] _signs = new ushort[Remembered];
    private Stone _player;

    // The comment whose start was read last: what its keywords and its first words said, and where its last words start, or 0.
    private int _begun;
    private Signs _keyed;
    private Signs _said;
    private int _tail;

    /// <param name="player">Who is solving. TE and BM on the other side's moves say nothing about the answer.</param>
    public void Begin(Stone player)
    {
        _player = player;
        _begun = Node.None;
        Array.Clear(_known, 0, Remembered);
    }

    /// <summary>Reads the first half of what <see cref="Of"/> needs of a comment. Both at once may be too much for a slice.</summary>
    /// <returns>Whether there was any to read.</returns>
    public bool BeginComment(int node)
    {
        if (_begun == node || _known[node % Remembered] == node || (_nodes.Info(node) & NodeInfo.HasComment) == 0)
        {
            return false;
        }

        Work += CommentWork;
        _begun = Node.None;
        _keyed = _keywords.Scan(node);
        _said = Signs.None;
        _tail = 0;
        if ((_keyed & (Signs.Keyword | Signs.Plus)) == 0)
        {
            ITextSource comment = facts.TextInFile(node, Property.C);
            _said = _words.Read(comment, facts.ColourInFile(_player), true);
            _tail = _said == Signs.None && comment.Position < comment.End ? _keywords.FindTail() : 0;
        }

        _begun = node;
        return true;
    }

    public Signs Of(int node)
    {
        Work++;
        int info = _nodes.Info(node);
        if ((info & (NodeInfo.HasComment | NodeInfo.HasAnnotation)) == 0
            && _nodes.Records.Get(node + Node.End) - _nodes.Records.Get(node + Node.Start) <= BareMove)
        {
            return Signs.None;
        }

        int slot = node % Remembered;
        if (_known[slot] != node)
        {
            Signs signs = (info & NodeInfo.HasComment) == 0 ? Signs.None : InComment(node);
            signs |= (info & NodeInfo.HasAnnotation) == 0 || (signs & Said) != 0 ? Signs.None : InAnnotations(node);
            _signs[slot] = (ushort)(signs | InUliGoMarks(node));
            _known[slot] = node;
        }

        return (Signs)_signs[slot];
    }

    private Signs InComment(int node)
    {
        BeginComment(node);
        Signs said = _said;
        if (_tail > 0)
        {
            Work += CommentWork;
            ITextSource comment = facts.TextInFile(node, Property.C);
            comment.Position = _tail;
            said = _words.Read(comment, facts.ColourInFile(_player), false);
        }

        if ((said & Signs.Caption) != 0 && StartsLine(node))
        {
            said = Signs.Good | (said & Signs.Also);
        }

        return said == Signs.None && (_keyed & (Signs.Keyword | Signs.Plus)) == 0 ? _keyed : (_keyed & ~Said) | said;
    }

    private Signs InAnnotations(int node)
    {
        bool isPlayers = facts.Mover(node) == _player;
        if (isPlayers && facts.Emphasis(node, Property.BM) > 0)
        {
            return Signs.Wrong;
        }

        // A name heads a variation, so it does not end the line as a comment does.
        Signs named = _words.Read(facts.TextInFile(node, Property.N), facts.ColourInFile(_player), true);
        if (named != Signs.None)
        {
            return named == Signs.Wrong ? named : Signs.Good | (named & Signs.Also);
        }

        return isPlayers && facts.Emphasis(node, Property.TE) > 0 ? Signs.Good
            : facts.Emphasis(node, _player == Stone.Black ? Property.GB : Property.GW) > 0 ? Signs.Winning
            : facts.Emphasis(node, _player == Stone.Black ? Property.GW : Property.GB) > 0 ? Signs.Losing
            : Signs.None;
    }

    private Signs InUliGoMarks(int node)
    {
        bool isSideMove = facts.Mover(node) == _player && facts.FirstChild(_nodes.Parent(node)) != node;
        int move = _nodes.Info(node) & NodeInfo.PointMask;
        Signs signs = Signs.None;
        for (PropertyReader reader = _nodes.Read(node); reader.NextProperty();)
        {
            if (reader.Name == WrongVariation)
            {
                signs |= Signs.WrongVariation;
            }
            else if (reader.Name == Property.TR && isSideMove && (reader.FirstByte() < 0 || document.Points.ReadOnlyPoint() == move))
            {
                signs |= Signs.Triangle;
            }
        }

        return signs;
    }

    private bool StartsLine(int node)
    {
        int parent = _nodes.Parent(node);
        return facts.Mover(parent) == Stone.None || facts.FirstChild(parent) != node || facts.NextSibling(node) != Node.None;
    }
}
