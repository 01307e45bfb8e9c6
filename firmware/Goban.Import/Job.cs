using Goban.Platform;
using Goban.Text;

namespace Goban.Import;

/// <summary>The file that is being converted, and what is needed to read it.</summary>
internal sealed class Job(Card card, Charsets charsets, string path, ProgressHandler progress)
{
    public readonly Card Card = card;
    public readonly Charsets Charsets = charsets;
    public readonly string Path = path;
    public readonly ProgressHandler Progress = progress;
}
