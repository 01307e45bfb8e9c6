using Goban.Rules;

namespace Goban.Ui;

/// <summary>The one activity that has the board and its buttons, such as scoring or a problem. Starting one ends the last.</summary>
internal abstract class BoardMode : Activity
{
    /// <summary>What the panel shows in place of the tree, such as a problem's name and the tally; or null.</summary>
    public string? Heading;
    public string? Summary;

    protected BoardMode(string label) => PanelLabel = Label = label;

    public string Label { get; }

    /// <summary>Whether variation marks and the panel's markers would give the answer away.</summary>
    public virtual bool HidesAnswers => false;

    public virtual bool HidesComment => HidesAnswers;

    /// <summary>How many of the last moves are numbered, or 0 to leave that to the options.</summary>
    public virtual int NumberedMoves => 0;

    /// <summary>Whose turn the panel shows, or <see cref="Stone.None"/> to go by the game.</summary>
    public virtual Stone ToPlay => Stone.None;

    /// <summary>How the answer to a problem stands: <c>open</c>, <c>right</c> or <c>wrong</c>. Empty if the mode poses none.</summary>
    public virtual string Verdict => "";

    /// <summary>The result of the count or the estimate that the board shows, as RE spells it, or an empty string.</summary>
    public virtual string Score => "";

    /// <summary>What the mode itself shows in the place of the comment, or null to leave that to the node.</summary>
    public virtual string? OwnText => null;

    /// <returns>False, having told the player why, if no other mode may take its place.</returns>
    public virtual bool YieldsTheBoard() => true;

    /// <summary>Whether <see cref="StepByItself"/> has work that should not wait for the loop's sleep.</summary>
    public virtual bool HasIdleWork => false;

    public virtual bool IsDead(int point) => false;

    /// <summary>Returns the point that the mode letters A, B and so on, from 0, or <see cref="Point.None"/> after the last.</summary>
    public virtual int LetteredPoint(int index) => Point.None;

    /// <summary>Adds the items that head the Context Menu while the mode lasts. One that ends it follows them.</summary>
    public virtual void AddItems(BoardMenu menu)
    {
    }

    /// <summary>Puts the mode's own marks on the diagram, whenever the node's have been painted afresh.</summary>
    public virtual void Decorate()
    {
    }

    /// <summary>Some file, which may be the open one, has been renamed or deleted.</summary>
    public virtual void FileMoved()
    {
    }

    /// <summary>Called on every turn in which the board shows and no button changes.</summary>
    /// <returns>Whether it took a step, which counts as the player's.</returns>
    public virtual bool StepByItself(int now) => false;

    /// <summary>Has the current node shown afresh, because the mode now marks or numbers it differently.</summary>
    protected void Repaint() => Owner.Repaint();
}
