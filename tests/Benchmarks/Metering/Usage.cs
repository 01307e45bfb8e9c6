namespace Goban.Benchmarks.Metering;

/// <summary>What some work cost.</summary>
/// <param name="CardCalls">Every call of the storage port.</param>
/// <param name="CardOpens">Those that look up a path: opening, deleting, listing and the like.</param>
/// <param name="CardSeeks">Reads and writes that do not go on where the last one ended.</param>
internal readonly record struct Usage(
    long Ops, long Allocations, long Pixels, long BytesRead, long BytesWritten, long CardCalls, long CardOpens, long CardSeeks)
{
    public static Usage operator -(Usage one, Usage other) => new(
        one.Ops - other.Ops,
        one.Allocations - other.Allocations,
        one.Pixels - other.Pixels,
        one.BytesRead - other.BytesRead,
        one.BytesWritten - other.BytesWritten,
        one.CardCalls - other.CardCalls,
        one.CardOpens - other.CardOpens,
        one.CardSeeks - other.CardSeeks);
}
