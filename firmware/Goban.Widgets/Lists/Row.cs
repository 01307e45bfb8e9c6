namespace Goban.Widgets;

/// <summary>An item of a list.</summary>
/// <param name="value">What stands at the right of the label, or an empty string.</param>
/// <param name="act">What choosing the item does, or null if it is only to be read.</param>
internal class Row(string label, string value, Act? act)
{
    /// <summary>The value of an item that leads to another list.</summary>
    public const string LeadsOn = "»";

    public readonly string Label = label;
    public readonly string Value = value;
    public Act? Act = act;
}
