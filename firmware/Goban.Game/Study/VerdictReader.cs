using System;
using Goban.Rules;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>Reads the <see cref="Signs"/> of a problem's nodes, and remembers those of the last few that had any text.</summary>
internal sealed class VerdictReader(SgfDocument document, NodeFacts facts)
{
    /// <summary>What reading a comment adds to <see cref="Work"/>. Any other node adds 1.</summary>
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

    /// <param name="player">Who is solving. TE and BM on the other side's moves say nothing about the answer.</param>
    public void Begin(Stone player)
    {
        _player = player;
        Array.Clear(_known, 0, Remembered);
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
        Work += CommentWork;
        Signs keywords = _keywords.Scan(node);
        if ((keywords & (Signs.Keyword | Signs.Plus)) != 0)
        {
            return keywords & ~Said;
        }

        ITextSource comment = facts.Text(node, Property.C);
        Signs said = _words.Read(comment, _player, true);
        if (said == Signs.None && comment.Position < comment.End)
        {
            comment.Position = _keywords.FindTail();
            said = _words.Read(comment, _player, false);
        }

        if ((said & Signs.Caption) != 0 && StartsLine(node))
        {
            said = Signs.Good | (said & Signs.Also);
        }

        return said == Signs.None ? keywords : (keywords & ~Said) | said;
    }

    private Signs InAnnotations(int node)
    {
        bool isPlayers = facts.Mover(node) == _player;
        if (isPlayers && facts.Emphasis(node, Property.BM) > 0)
        {
            return Signs.Wrong;
        }

        // A name heads a variation, so it does not end the line as a comment does.
        Signs named = _words.Read(facts.Text(node, Property.N), _player, true);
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
