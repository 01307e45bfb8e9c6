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

    /// <summary>The tool or mode, in at most nine letters.</summary>
    public string Tool = "";

    /// <summary>Empty for a player without a name.</summary>
    public string BlackName = "";
    public string WhiteName = "";
}
