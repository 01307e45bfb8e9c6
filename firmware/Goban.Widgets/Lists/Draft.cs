namespace Goban.Widgets;

/// <summary>What is known of an item without the card. It stands in the list until the item has been read.</summary>
internal sealed class Draft(string label, Act? act) : Row(label, "", act);
