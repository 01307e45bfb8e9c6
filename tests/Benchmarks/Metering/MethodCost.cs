namespace Goban.Benchmarks.Metering;

/// <summary>What one method of the firmware has cost.</summary>
internal record struct MethodCost(long Ops, long OpsWithCallees, long Calls, long Allocations)
{
    public static MethodCost operator +(MethodCost one, MethodCost other) =>
        new(one.Ops + other.Ops, one.OpsWithCallees + other.OpsWithCallees, one.Calls + other.Calls, one.Allocations + other.Allocations);

    public static MethodCost operator -(MethodCost one, MethodCost other) =>
        new(one.Ops - other.Ops, one.OpsWithCallees - other.OpsWithCallees, one.Calls - other.Calls, one.Allocations - other.Allocations);
}
