namespace Goban.Widgets;

/// <summary>An item with room beneath it, in which its list paints what it comes to know. The selection's bar leaves that room alone.</summary>
internal class NotedRow(string label, string value, Act? act, int noteHeight) : Row(label, value, act)
{
    public readonly int NoteHeight = noteHeight;
}
