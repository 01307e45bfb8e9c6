using Goban.Benchmarks.Metering;
using Goban.Tests.Support;

namespace Goban.Benchmarks.Scenarios;

/// <summary>What a scenario works with: one device at a time, and the means to measure it and to report.</summary>
/// <param name="dictionary">The joseki dictionary to use.</param>
/// <param name="isFull">Whether its devices grant spare memory.</param>
internal sealed class Bench(Report report, byte[] dictionary, bool profiles, bool isFull)
{
    private const int JournalMilliseconds = 2_000;
    private const int MaxSlices = 2_000_000;
    private const string BoardOnly = " (to the board)";

    private readonly OrderedDictionary<string, Activity> _activities = [];

    public Report Report => report;

    public byte[] Dictionary => dictionary;

    public Handheld Device { get; private set; } = null!;

    public IEnumerable<Activity> Activities => _activities.Values;

    public Activity this[string activity] => _activities[activity];

    /// <summary>Starts a device on a card, and lets it come to rest.</summary>
    public Handheld Insert(TestCard card)
    {
        Device = new Handheld(card, isFull);
        Device.PowerOn();
        Rest();
        return Device;
    }

    /// <summary>Starts a device on a new card, opens a file and lets it be indexed.</summary>
    public Handheld Open(string path, string sgf)
    {
        Insert(new TestCard().With(path, sgf)).Open(path);
        Rest();
        return Device;
    }

    /// <summary>Goes back to playing on the first game of a file as it was saved, whatever an item of a menu did.</summary>
    public void ReturnTo(string path)
    {
        Device.BackToBoard();
        if (Device.Parts.Activities.Mode is { } mode)
        {
            Device.Menu("Context Menu", "Leave " + mode.Label);
        }

        if (Device.Session.View.Tool != 0)
        {
            Device.Menu("Context Menu", "Play Mode");
        }

        if (Device.Session.Path != path || Device.Session is not { Unsaved: false, Games.Current: 0 })
        {
            Device.Open(path);
            Finish();
        }
    }

    /// <summary>Cuts the power and measures the way back to the board.</summary>
    public Usage Restart(string activity)
    {
        Device = new Handheld(Device.Card.PowerCycle(), isFull);
        Usage usage = Measure(activity, Device.PowerOn);
        return usage with { Ops = usage.Ops + Meter.BootOps };
    }

    public Usage Measure(string activity, Action work)
    {
        _activities.TryAdd(activity, new Activity(activity, profiles));
        return _activities[activity].Measure(Device.Totals, work);
    }

    public Usage Press(string activity, string gesture) => Measure(activity, () => Device.Press(gesture));

    /// <summary>
    /// Measures a press that leads to another node. The board is drawn at once, and a long comment or the marks of a wide
    /// fork then follow in slices. The press and release alone are also recorded, as <see cref="ToBoard"/>.
    /// </summary>
    /// <param name="followsOn">Says whether slices that belong to the press are left.</param>
    public Usage Arrive(string activity, string button, Func<bool> followsOn) => Measure(activity, () =>
    {
        Measure(activity + BoardOnly, () => Device.Tap(button));
        while (followsOn())
        {
            Slice();
        }
    });

    public Activity ToBoard(string activity) => this[activity + BoardOnly];

    /// <summary>Lets the open screen fill in what it reads from the card, and holds each slice to its budget.</summary>
    public void Fill()
    {
        while (Device.IsFilling || Device.IsDrawing)
        {
            Slice();
        }
    }

    /// <summary>Runs the background work that is left, and holds each slice to its budget.</summary>
    public void Finish()
    {
        for (int slices = 0; Device.IsBusy; slices++)
        {
            Check.That(slices < MaxSlices, "background work does not end");
            Slice();
        }
    }

    /// <summary>Lets time pass without a button: by default, long enough for the journal.</summary>
    public void Rest(int milliseconds = JournalMilliseconds)
    {
        const int Turn = 250;
        Finish();
        for (int passed = 0; passed < milliseconds; passed += Turn)
        {
            Device.Skip(Turn);
            Slice();
            Finish();
            if (isFull)
            {
                Settle();
            }
        }
    }

    /// <summary>Turns the loop until it sleeps, by when all that spare memory holds ready is made.</summary>
    public void Settle()
    {
        for (int slices = 0; Slice(); slices++)
        {
            Check.That(slices < MaxSlices, "the device does not come to rest");
        }
    }

    /// <returns>Whether the device goes on without sleeping.</returns>
    public bool Slice()
    {
        int sleep = 0;
        report.AtLeast("sliceOps", Measure("slice", () => sleep = Device.Poll()).Ops);
        return sleep == 0;
    }
}
