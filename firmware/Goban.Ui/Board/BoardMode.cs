using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>
/// Something that takes over the board for a while, such as scoring or a problem. <see cref="Desk.SetMode"/> starts and
/// ends it. It also ends when another game is opened, and when an item of a menu that is not its own moves or edits.
/// </summary>
internal abstract class BoardMode
{
    public abstract string Label { get; }

    /// <summary>What the panel shows in place of the tool, in at most nine letters. <see cref="Desk.ShowNode"/> reads it again.</summary>
    public virtual string PanelLabel => Label;

    /// <summary>Whether variation marks and the panel's markers would give the answer away.</summary>
    public virtual bool HidesAnswers => false;

    public virtual bool HidesComment => HidesAnswers;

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

    /// <summary>Called on every turn of the loop while the board shows. A step taken here starts with <see cref="Desk.BeginStep"/>.</summary>
    public virtual void Tick(int now)
    {
    }

    /// <summary>Puts back whatever the mode changed.</summary>
    public virtual void Leave()
    {
    }
}
