using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>The one activity that has the board and its buttons, such as scoring or a problem. Starting one ends the last.</summary>
internal abstract class BoardMode(string label) : Activity
{
    public readonly string Label = label;

    /// <summary>What the panel shows in place of the tool, in at most nine letters.</summary>
    public string PanelLabel = label;

    /// <summary>Whether variation marks and the panel's markers would give the answer away.</summary>
    public virtual bool HidesAnswers => false;

    public virtual bool HidesComment => HidesAnswers;

    /// <summary>How many of the last moves are numbered, or 0 to leave that to the options.</summary>
    public virtual int NumberedMoves => 0;

    /// <summary>Whose turn the panel shows, or <see cref="Stone.None"/> to go by the game.</summary>
    public virtual Stone ToPlay => Stone.None;

    /// <summary>How the answer to a problem stands: <c>open</c>, <c>right</c> or <c>wrong</c>. Empty if the mode poses none.</summary>
    public virtual string Verdict => "";

    /// <summary>The count that the board shows, or null.</summary>
    public virtual Scoring? Count => null;

    /// <summary>Sees each command first, but for those that move the cursor, zoom or open a menu.</summary>
    /// <returns>False to let the board do what it usually does.</returns>
    public abstract bool Handle(Command command);

    /// <summary>Adds the items that head the Context Menu while the mode lasts. One that ends it follows them.</summary>
    public virtual void AddItems(BoardMenu menu)
    {
    }

    /// <summary>Puts the mode's own marks on the diagram, whenever the node's have been painted afresh.</summary>
    public virtual void Decorate()
    {
    }

    /// <summary>Called on every turn in which the board shows and no button changes.</summary>
    /// <returns>Whether it took a step, which counts as the player's.</returns>
    public virtual bool StepByItself(int now) => false;

    /// <summary>Has the current node shown afresh, because the mode now marks or numbers it differently.</summary>
    protected void Repaint() => Owner.Repaint();
}
