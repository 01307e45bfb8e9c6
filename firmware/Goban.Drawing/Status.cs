using Goban.Rules;

namespace Goban.Drawing;

/// <summary>What the panel shows. Members are fields because they are written and compared on every step.</summary>
internal sealed class Status
{
    /// <summary>Stands for a <see cref="Progress"/> or <see cref="Battery"/> that is not to be shown.</summary>
    public const int None = -1;

    public Stone ToPlay = Stone.Black;
    public int Move;
    public int CapturedByBlack;
    public int CapturedByWhite;

    /// <summary>Each player's <see cref="Figure"/>.</summary>
    public int BlackFigure;
    public int WhiteFigure;

    /// <summary>A <see cref="Game.Branches.Sketch"/>, or 0 for none.</summary>
    public int Sketch;

    /// <summary>The marker <c>+</c>.</summary>
    public bool HasNext;

    /// <summary>The marker <c>*</c>.</summary>
    public bool HasSiblings;

    /// <summary>The marker <c>C</c>.</summary>
    public bool HasComment;
    public bool Unsaved;

    /// <summary>Of background work, in percent.</summary>
    public int Progress = None;

    /// <summary>In percent.</summary>
    public int Battery = None;

    // Words are replaced and never altered, so that a change shows in the reference.

    /// <summary>The tool or mode, in at most nine letters.</summary>
    public char[] Tool = NoWords;

    /// <summary>Whoever replaces one of these four replaces the first.</summary>
    public char[] BlackName = NoWords;
    public char[] WhiteName = NoWords;
    public char[] BlackRank = NoWords;
    public char[] WhiteRank = NoWords;

    /// <summary>With a summary, it stands in place of the sketch. Null for none.</summary>
    public char[]? Heading;
    public char[]? Summary;

    private static readonly char[] NoWords = new char[0];
}
