using Goban.Input;
using Goban.Platform;

namespace Goban.Tests.Esp32;

/// <summary>A simulated board on the test's desk. Disposing of it fails the test if the drivers misused the chip.</summary>
/// <remarks><c>Main</c> runs on a thread of its own, which takes turns with the test. A reset abandons that thread in its sleep.</remarks>
internal sealed class Bench : IDisposable
{
    private static readonly TimeSpan Hung = TimeSpan.FromMinutes(1);

    private readonly string _board;
    private readonly List<string> _misuses = [];
    private readonly SemaphoreSlim _testsTurn = new(0);
    private SemaphoreSlim? _firmwaresTurn;
    private long _runUntil;
    private Exception? _crash;

    public Bench(string board, TestCard? card = null)
    {
        _board = board;
        Card = card ?? new TestCard();
        Chip = Chip.Current = NewChip();
    }

    public Chip Chip { get; private set; }

    public TestCard Card { get; private set; }

    public Keymap Keymap => Keymap.Parse(File.ReadAllText(Path.Combine(Repository.Root, "keymaps", _board + ".cfg")));

    /// <summary>Called at each sleep of drivers that run without <c>Main</c>.</summary>
    public Action DuringSleep { get; set; } = () => { };

    public ushort[] Picture => [.. Chip.Pixels];

    /// <summary>Starts the drivers on the test's own thread.</summary>
    public IHost OpenDrivers() => Drivers.Open(_board);

    /// <summary>Starts <c>Main</c>, and lets it run for a second.</summary>
    public Bench Boot()
    {
        var turn = _firmwaresTurn = new SemaphoreSlim(0);
        new Thread(() =>
        {
            turn.Wait();
            _crash = Record.Exception(() => Drivers.Boot(_board)) ?? new InvalidOperationException("Main returned.");
            _testsTurn.Release();
        })
        { IsBackground = true }.Start();
        return Wait(1000);
    }

    public Bench CutPowerAndBoot()
    {
        NoteMisuses();
        Card = Card.PowerCycle();
        Chip = Chip.Current = NewChip();
        return Boot();
    }

    public Bench Wait(int milliseconds)
    {
        _runUntil = Chip.Milliseconds + milliseconds;
        _firmwaresTurn!.Release();
        Assert.True(_testsTurn.Wait(Hung), "The firmware never sleeps.");
        Assert.Null(_crash);
        return this;
    }

    public void Set(string button, bool down) => Hardware.Set(Chip, _board, button, down);

    /// <summary>Presses buttons in turn, which are separated by spaces. One that ends deep sleep resets the chip.</summary>
    public Bench Press(string buttons)
    {
        foreach (string button in buttons.Split(' '))
        {
            Set(button, down: true);
            if (Chip.IsAsleep && Chip.IsGrounded(Chip.WakePin))
            {
                CutPowerAndBoot();
            }

            Wait(100).Set(button, down: false);
            Wait(100);
        }

        return this;
    }

    /// <summary>Types on the T-Deck's keyboard.</summary>
    public Bench Type(string keys)
    {
        foreach (char key in keys)
        {
            Chip.Deck.Key = key;
            Wait(100);
        }

        return this;
    }

    public void PullCard()
    {
        Card.PullOut();
        Chip.IsCardReady = false;
    }

    public void Dispose()
    {
        NoteMisuses();
        _testsTurn.Dispose();
        Assert.Empty(_misuses.Distinct());
    }

    private Chip NewChip() => new(Hardware.SchematicOf(_board), Card, Slept);

    private void NoteMisuses() => _misuses.AddRange([.. Chip.Misuses.Cast<string>(), .. Card.Misuses]);

    private void Slept()
    {
        if (_firmwaresTurn is not { } turn)
        {
            DuringSleep();
        }
        else if (Chip.Milliseconds >= _runUntil)
        {
            _testsTurn.Release();
            turn.Wait();
        }
    }
}
