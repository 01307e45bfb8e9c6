using System.Reflection;
using System.Runtime.CompilerServices;

namespace Goban.Benchmarks.Metering;

/// <summary>The counters that instrumented firmware calls. Only those hooks are public.</summary>
public static class Meter
{
    private const int MaxDepth = 1024;

    private static readonly int[] StackMethods = new int[MaxDepth];
    private static readonly long[] StackOps = new long[MaxDepth];
    private static int _depth;

    /// <summary>Each method's assembly, a space, and its type and name.</summary>
    internal static string[] Methods { get; private set; } = [];

    /// <summary>The running totals of each of <see cref="Methods"/>.</summary>
    internal static MethodCost[] Costs { get; private set; } = [];

    internal static long Ops { get; private set; }

    internal static long Allocations { get; private set; }

    /// <summary>The operations of all static initializers, which nanoCLR runs at every power-on.</summary>
    internal static long BootOps { get; private set; }

    /// <returns>The depth to hand to <see cref="Leave"/>.</returns>
    public static int Enter(int method)
    {
        Costs[method].Calls++;
        StackMethods[_depth] = method;
        StackOps[_depth] = Ops;
        LiveHeap.ReachDepth(_depth + 1);
        return _depth++;
    }

    /// <summary>Ends a call, and any within it that an exception cut short.</summary>
    public static void Leave(int depth)
    {
        while (_depth > depth)
        {
            _depth--;
            Costs[StackMethods[_depth]].OpsWithCallees += Ops - StackOps[_depth];
        }
    }

    public static void Count(int method, int ops)
    {
        Costs[method].Ops += ops;
        Ops += ops;
    }

    public static void Allocated(object? value, int method)
    {
        if (value != null)
        {
            Allocations++;
            Costs[method].Allocations++;
            LiveHeap.Track(value, Methods[method]);
        }
    }

    public static void KeepAlive(object? value) => GC.KeepAlive(value);

    internal static void Boot(string[] methods, Assembly[] firmware)
    {
        Methods = methods;
        Costs = new MethodCost[methods.Length];
        Type[] types = [.. firmware.SelectMany(assembly => assembly.GetTypes())];
        Array.ForEach(types, type => RuntimeHelpers.RunClassConstructor(type.TypeHandle));
        BootOps = Ops;
        HeapWalk.Firmware = types;
    }
}
