using Goban.Input;
using Goban.Platform;

namespace Goban.Tests.Input;

/// <summary>A device's buttons under a thumb, read every few milliseconds. Each step returns the commands it gave.</summary>
internal sealed class Pad
{
    public const int Tick = 10;

    private int _down;
    private int _now = int.MaxValue - 200;

    public Pad(string device)
    {
        Keymap = Load(device);
        Mapper = new ButtonMapper(Keymap);
    }

    public static IEnumerable<string> Devices =>
        Directory.GetFiles(Path.Combine(Repository.Root, "keymaps"), "*.cfg").Select(path => Path.GetFileNameWithoutExtension(path)).Order(StringComparer.Ordinal);

    public Keymap Keymap { get; }

    public ButtonMapper Mapper { get; }

    public InputContext Context { get; set; }

    public static Keymap Load(string device) => Keymap.Parse(File.ReadAllText(Path.Combine(Repository.Root, "keymaps", device + ".cfg")));

    public string? Override(string text) => Override(new TestCard().With(Overrides.Path, text));

    public string? Override(TestCard card) => Mapper.LoadOverrides(new Card(card, new TestChecksum()));

    /// <param name="gesture">Such as <c>select</c>, <c>long select</c> or <c>ok+left</c>.</param>
    public List<Command> Make(string gesture)
    {
        string[] words = gesture.ToLowerInvariant().Split(' ');
        if (Keymap.FindKey(gesture) is > 0 and int key)
        {
            return [Mapper.MapKey(key, Context)];
        }

        string[] buttons = words[^1].Split('+');
        return
        [
            .. buttons.SelectMany(button => Down(button)),
            .. Wait(words[0] == "long" ? Keymap.LongPressMilliseconds : 50),
            .. buttons.Reverse().SelectMany(Up),
        ];
    }

    /// <summary>Puts buttons down in the same instant.</summary>
    public List<Command> Down(params string[] buttons)
    {
        _down |= buttons.Sum(Bit);
        return Wait(Tick);
    }

    public List<Command> Up(string button)
    {
        _down &= ~Bit(button);
        return Wait(Tick);
    }

    public List<Command> Wait(int milliseconds)
    {
        List<Command> commands = [];
        for (int time = 0; time < milliseconds; time += Tick)
        {
            commands.Add(Mapper.Map(_down, _now += Tick, Context));
            _down &= ~Keymap.WheelMask;
        }

        return commands.FindAll(command => command != Command.None);
    }

    private int Bit(string button)
    {
        int number = Keymap.FindButton(button);
        Assert.True(number >= 0, $"{Keymap.Name} has no button {button}");
        return 1 << number;
    }
}
