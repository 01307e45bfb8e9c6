using Goban.Widgets;

namespace Goban.Ui;

/// <summary>An item of a <see cref="FileList"/> that is a game file.</summary>
internal sealed class FileRow(string label, string value, Act act, int noteHeight, int place, string path) : NotedRow(label, value, act, noteHeight)
{
    public readonly int Place = place;
    public readonly string Path = path;
}
