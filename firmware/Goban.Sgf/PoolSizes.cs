namespace Goban.Sgf;

/// <summary>How many pages of each pool stay in memory. Any size from 1 works; smaller ones go to the card more.</summary>
/// <param name="spareBytes">What the pools may take beyond their usual sizes.</param>
internal sealed class PoolSizes(int spareBytes = 0)
{
    /// <summary>The heap that it takes to enlarge every pool by its factor below.</summary>
    private const int StepBytes = 18 * 1024;

    /// <summary>Pages of 1 KB. A file that fits is never read twice.</summary>
    public int Text { get; set; } = 5 + (spareBytes / StepBytes * 4);

    /// <summary>Pages of 15 nodes. The default holds a whole game.</summary>
    public int Nodes { get; set; } = 18 + (spareBytes / StepBytes * 18);

    /// <summary>Pages of 42 variations.</summary>
    public int Index { get; set; } = 4 + (spareBytes / StepBytes * 4);

    /// <summary>Pages of about 30 edits.</summary>
    public int Undo { get; set; } = 2 + (spareBytes / StepBytes);

    /// <summary>Pages of up to 120 steps that can be taken back.</summary>
    public int History { get; set; } = 4 + (spareBytes / StepBytes * 2);

    /// <summary>Pages of 1 KB, about 100 moves, and at least 2. This much can be edited while the card is away.</summary>
    public int Journal { get; set; } = 3 + (spareBytes / StepBytes);
}
