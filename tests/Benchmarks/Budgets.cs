namespace Goban.Benchmarks;

/// <summary>The most that each figure may be. A figure that is not here is reported and not judged.</summary>
internal static class Budgets
{
    private const int Step = 8_000;
    private const int FirstBoard = 300_000;
    private const int Index = 16_000_000;
    private const int WorstStep = 60_000;
    private const int Save = 500_000;

    /// <summary>In the order in which they are reported.</summary>
    public static readonly OrderedDictionary<string, long> Limits = new()
    {
        ["cursorOps"] = 3_000,
        ["stepOps"] = Step,
        ["redrawOps"] = 100_000,
        ["resumeOps"] = 600_000,
        ["dictionaryFirstBoardOps"] = FirstBoard,
        ["dictionaryIndexOps"] = Index,
        ["dictionaryStepOps"] = WorstStep,
        ["dictionarySaveOps"] = Save,
        ["sliceOps"] = 30_000,
        ["heapBytes"] = 98_304,
        ["stepAllocations"] = 0,
        ["cursorPixels"] = 2_000,
        ["numberedStepOps"] = Step,
        ["cachedStepBytesRead"] = 0,
        ["dictionaryFirstBoardBytesRead"] = 65_536,

        // Reopening checks the file against the kept index, which must be far cheaper than making one.
        ["dictionaryReopenOps"] = Index / 10,
        ["idleCardCalls"] = 0,
        ["idlePixels"] = 0,

        // At ten times the size, indexing and saving may take ten times as much, and nothing else may grow.
        ["tenfoldFirstBoardOps"] = FirstBoard,
        ["tenfoldIndexOps"] = 10 * Index,
        ["tenfoldStepOps"] = WorstStep,
        ["tenfoldSaveOps"] = 10 * Save,
        ["collectionFirstBoardOps"] = FirstBoard,
        ["collectionStepOps"] = Step,
        ["longLineStepOps"] = Step,
        ["longLineWorstStepOps"] = WorstStep,
        ["longLineJumpPixels"] = 320 * 240,

        // With spare memory.
        ["fullMenuOps"] = 15_000,
        ["fullRedrawOps"] = 16_000,
        ["fullWholeStepOps"] = WorstStep,
        ["fullHeapBytes"] = 1_700_000,
        ["fullResumeOps"] = 350_000,
        ["fullIndexOps"] = 8_000_000,
        ["fullScoreOps"] = 60_000,
        ["fullJosekiOps"] = 500_000,

        ["replyOps"] = 1_000_000,
        ["topReplyOps"] = 3_000_000,
        ["worstReplyOps"] = 5_000_000,
        ["autoScoreOps"] = 5_000_000,
        ["engineSliceOps"] = 30_000,
    };
}
