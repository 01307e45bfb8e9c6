namespace Goban.Tests.Ui;

/// <summary>Works a device with its physical buttons alone, finding them as a player would on the Controls screen.</summary>
internal static class Thumbs
{
    public static bool Can(this Player player, string action) => player.Plugin.Remote.Bindings().Any(binding => binding.Action == action);

    /// <summary>Makes the gesture that the open screen binds to an action.</summary>
    public static Player Tap(this Player player, string action, int times = 1)
    {
        string[] names = player.Keymap.ButtonNames();
        var binding = player.Plugin.Remote.Bindings()
            .Where(binding => binding.Action == action)
            .MinBy(binding => ((1 << binding.Button) & player.Keymap.WheelMask) != 0)
            ?? throw new InvalidOperationException($"{player.Keymap.Name} has no gesture for {action} on {player.State.Title}");
        if (binding.Key != 0)
        {
            return player.Key(new string((char)binding.Key, times));
        }

        string buttons = (binding.HeldButton < 0 ? "" : names[binding.HeldButton] + "+") + names[binding.Button];
        for (int done = 0; done < times; done++)
        {
            _ = binding.IsLong ? player.Hold(buttons) : player.Press(buttons);
        }

        return player;
    }

    /// <summary>Goes to each label in turn by the shorter way round, and chooses it.</summary>
    public static Player Pick(this Player player, params string[] labels)
    {
        foreach (string label in labels)
        {
            var state = player.State;
            Assert.Contains(label, state.Items);
            int count = state.Items.Length;
            int down = (Array.IndexOf(state.Items, label) - state.Selected + count) % count;
            _ = down <= count / 2 ? player.Tap("down", down) : player.Tap("up", count - down);
            player.Tap("play");
        }

        return player;
    }

    public static Player PickFromMenu(this Player player, params string[] labels) => player.Tap("menu").Pick(labels);

    /// <summary>Steers the cursor to each of some points, given with spaces between them, and presses Play there.</summary>
    public static Player PlayAt(this Player player, string points)
    {
        foreach (string point in points.Split(' '))
        {
            string from = player.State.Cursor;
            player.Tap(point[0] < from[0] ? "left" : "right", Math.Abs(point[0] - from[0]));
            player.Tap(point[1] < from[1] ? "up" : "down", Math.Abs(point[1] - from[1])).Tap("play");
        }

        return player;
    }

    /// <summary>Presses keys of the on-screen keyboard, which was just opened, each given by its column and row.</summary>
    public static Player PressKeys(this Player player, params (int Column, int Row)[] keys)
    {
        (int Column, int Row) at = (0, 0);
        foreach (var key in keys)
        {
            // Wide keys make the bottom row shorter, so columns are counted on the top one.
            player.Tap("up", at.Row).Tap("right", (key.Column - at.Column + 10) % 10).Tap("down", key.Row).Tap("play");
            at = key;
        }

        return player;
    }

    public static string Info(this Player player, string name) => player.State.Info.FirstOrDefault(entry => entry.Key == name)?.Value ?? "";

    public static string Marks(this Player player) => string.Join(' ', player.State.Marks.Select(mark => $"{mark.Key}={mark.Value}").Order());

    /// <summary>The stones, as in <c>aa bb / cc</c> with Black's first.</summary>
    public static string Stones(this Player player) => $"{string.Join(' ', player.State.Black)} / {string.Join(' ', player.State.White)}".Trim();

    /// <summary>The LCD once the notice has gone and the comment is drawn.</summary>
    public static ushort[] Picture(this Player player) => [.. player.Do("cancel", 4).Wait(0).Host.Pixels];
}
