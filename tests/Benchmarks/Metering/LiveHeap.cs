using System.Runtime.InteropServices;

namespace Goban.Benchmarks.Metering;

/// <summary>
/// Finds the peak of the firmware's live heap. The heap grows only by allocation, so whenever enough has been allocated
/// to pass the peak so far, garbage is collected and what survives is added up, temporaries of running methods included.
/// </summary>
internal static class LiveHeap
{
    /// <summary>How far the true peak may lie above the one found.</summary>
    public const int Resolution = 256;

    private static readonly List<(GCHandle Handle, string Maker)> Tracked = [];
    private static object? _root;
    private static int _atMost;
    private static int _deepest;
    private static bool _ignoring;

    /// <summary>What was live at the peak, with room for the deepest calls seen by then.</summary>
    public static HeapWalk? Peak { get; private set; }

    public static int PeakBytes => Peak?.Bytes ?? 0;

    /// <summary>Forgets the objects of the last device. The peak stays.</summary>
    public static void PowerOn()
    {
        Tracked.ForEach(tracked => tracked.Handle.Free());
        Tracked.Clear();
        (_root, _deepest) = (null, 0);
        _atMost = new HeapWalk().Bytes;
    }

    /// <summary>Names the object that the firmware's others hang from, so that they are charged to fields.</summary>
    public static void SetRoot(object root) => _root = root;

    /// <summary>Runs firmware that a device never does, without counting what it allocates.</summary>
    public static T Ignoring<T>(Func<T> work)
    {
        _ignoring = true;
        T result = work();
        _ignoring = false;
        return result;
    }

    public static void Track(object value, string maker)
    {
        if (_ignoring)
        {
            return;
        }

        Tracked.Add((GCHandle.Alloc(value, GCHandleType.Weak), maker));
        Grow(NanoSize.Of(value));
        GC.KeepAlive(value);
    }

    /// <summary>Charges for call frames, which nanoCLR takes from the same heap and keeps for use again.</summary>
    public static void ReachDepth(int depth)
    {
        if (depth > _deepest && !_ignoring)
        {
            int frames = depth - _deepest;
            _deepest = depth;
            Grow(frames * NanoSize.Frame);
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

    private static void Grow(int bytes)
    {
        _atMost += bytes;
        if (_atMost > PeakBytes + Resolution)
        {
            HeapWalk walk = Walk();
            walk.Charge("(nanoCLR) call frames", _deepest * NanoSize.Frame);
            _atMost = walk.Bytes;
            if (walk.Bytes > PeakBytes)
            {
                Peak = walk;
            }
        }
    }
}
