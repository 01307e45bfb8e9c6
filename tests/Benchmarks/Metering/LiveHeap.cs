using System.Globalization;
using System.Runtime.InteropServices;

namespace Goban.Benchmarks.Metering;

/// <summary>
/// Finds the peak of the firmware's live heap. The heap grows only by allocations and calls, so whenever there were enough
/// to pass the peak so far, garbage is collected and what survives is added up, temporaries of running methods included.
/// </summary>
internal static class LiveHeap
{
    private const int LeanResolution = 256;
    private const int FullResolution = 16_384;

    private static readonly List<(GCHandle Handle, string Maker)> Tracked = [];
    private static object? _root;
    private static int _atMost;

    /// <summary>How far the true peak may lie above the one found.</summary>
    public static int Resolution { get; private set; } = LeanResolution;

    /// <summary>What was live at the peak.</summary>
    public static HeapWalk? Peak { get; private set; }

    public static int PeakBytes { get; private set; }

    /// <summary>The methods that were running at the peak, outermost first.</summary>
    public static string[] PeakCalls { get; private set; } = [];

    /// <summary>Forgets the objects of the last device. The peak stays.</summary>
    public static void PowerOn()
    {
        Tracked.ForEach(tracked => tracked.Handle.Free());
        Tracked.Clear();
        _root = null;
        _atMost = new HeapWalk().Bytes;
    }

    /// <summary>Forgets the peak, to look for that of a lean host or of one with spare memory.</summary>
    public static void Restart(bool isFull) => (Peak, PeakBytes, PeakCalls, Resolution) = (null, 0, [], isFull ? FullResolution : LeanResolution);

    /// <summary>Names the object that the firmware's others hang from, so that they are charged to fields.</summary>
    public static void SetRoot(object root) => _root = root;

    public static void Track(object value, string maker)
    {
        if (value is not string text || !IsKeptByDotNet(text))
        {
            Tracked.Add((GCHandle.Alloc(value, GCHandleType.Weak), maker));
        }

        _atMost += NanoSize.Of(value);
        Watch(Meter.Depth);
        GC.KeepAlive(value);
    }

    /// <summary>Looks whether the heap may have passed its peak. Call frames come from the same heap on nanoCLR.</summary>
    public static void Watch(int depth)
    {
        if (_atMost + (depth * NanoSize.Frame) > PeakBytes + Resolution)
        {
            Measure(depth);
        }
    }

    /// <summary>Returns what is live now, without call frames.</summary>
    public static HeapWalk Walk()
    {
        GC.Collect();
        var walk = new HeapWalk();
        walk.Add(_root, "");
        HashSet<object> listed = new(ReferenceEqualityComparer.Instance);
        Tracked.RemoveAll(tracked =>
        {
            if (tracked.Handle.Target is { } value && listed.Add(value))
            {
                walk.Add(value, tracked.Maker + "()");
                return false;
            }

            tracked.Handle.Free();
            return true;
        });
        walk.Finish();
        return walk;
    }

    // .NET never collects literals and small numbers. They count only while a field refers to them.
    private static bool IsKeptByDotNet(string text) =>
        NanoSize.IsLiteral(text) || (int.TryParse(text, out int number) && ReferenceEquals(number.ToString(CultureInfo.InvariantCulture), text));

    private static void Measure(int depth)
    {
        HeapWalk walk = Walk();
        _atMost = walk.Bytes;
        walk.Charge("(nanoCLR) call frames", depth * NanoSize.Frame);
        if (walk.Bytes > PeakBytes)
        {
            (Peak, PeakBytes, PeakCalls) = (walk, walk.Bytes, Meter.Calls);
        }
    }
}
