using System.Reflection;
using System.Runtime.CompilerServices;

namespace Goban.Benchmarks.Metering;

/// <summary>The counters that instrumented firmware calls. Only those hooks are public.</summary>
public static class Meter
{
    private const int MaxDepth = 1024;

    private static readonly int[] StackMethods = new int[MaxDepth];
    private static readonly long[] StackOps = new long[MaxDepth];
    private static bool _ignoring;

    /// <summary>Each method's assembly, a space, and its type and name.</summary>
    internal static string[] Methods { get; private set; } = [];

    /// <summary>The running totals of each of <see cref="Methods"/>.</summary>
    internal static MethodCost[] Costs { get; private set; } = [];

    internal static int Depth { get; private set; }

    /// <summary>The methods that are running, outermost first.</summary>
    internal static string[] Calls => [.. StackMethods.Take(Depth).Select(method => Methods[method])];

    internal static long Ops { get; private set; }

    internal static long Allocations { get; private set; }

    /// <summary>The operations of all static initializers, which nanoCLR runs at every power-on.</summary>
    internal static long BootOps { get; private set; }

    /// <returns>The depth to hand to <see cref="Leave"/>.</returns>
    public static int Enter(int method)
    {
        if (_ignoring)
        {
            return Depth;
        }

        Costs[method].Calls++;
        StackMethods[Depth] = method;
        StackOps[Depth] = Ops;
        LiveHeap.Watch(++Depth);
        return Depth - 1;
    }

    /// <summary>Ends a call, and any within it that an exception cut short.</summary>
    public static void Leave(int depth)
    {
        while (Depth > depth)
        {
            Depth--;
            Costs[StackMethods[Depth]].OpsWithCallees += Ops - StackOps[Depth];
        }
    }

    public static void Count(int method, int ops)
    {
        if (!_ignoring)
        {
            Costs[method].Ops += ops;
            Ops += ops;
        }
    }

    public static void Allocated(object? value, int method)
    {
        if (value != null && !_ignoring)
        {
            Allocations++;
            Costs[method].Allocations++;
            LiveHeap.Track(value, Methods[method]);
        }
    }

    public static void KeepAlive(object? value) => GC.KeepAlive(value);

    /// <summary>Runs firmware for the benchmark's own ends, uncounted. Only here may several threads run it.</summary>
    internal static T Ignoring<T>(Func<T> work)
    {
        _ignoring = true;
        T result = work();
        _ignoring = false;
        return result;
    }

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
