namespace Goban.Tests.Device;

/// <summary>One place that falls into a trap.</summary>
internal sealed record Violation(Trap Trap, string Where)
{
    public override string ToString() => $"{Trap}: {Where}";
}
