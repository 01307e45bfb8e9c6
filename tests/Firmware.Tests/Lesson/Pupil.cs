using System.Text.RegularExpressions;
using Goban.Engine;
using Goban.Platform;
using Goban.Simulator.Storage;
using Goban.Ui;

namespace Goban.Tests.Lesson;

/// <summary>Someone who has never seen the device, and presses whatever the lesson's last line names.</summary>
internal static partial class Pupil
{
    public const string Path = "/sgf/tutorial.sgf";

    public static byte[] Tutorial => File.ReadAllBytes(System.IO.Path.Combine(Repository.Root, "simulator/Starter/tutorial.sgf"));

    public static byte[] ReleasedTutorial => File.ReadAllBytes(System.IO.Path.Combine(Repository.Root, "tests/Firmware.Tests/Compatibility/Card1Tutorial" + Path));

    public static Player Start(string device = Player.DefaultDevice, byte[]? file = null, bool withComputer = false)
    {
        TestCard card = withComputer ? new() { [TableFile.Path] = File.ReadAllBytes(EngineTables.Installed) } : new();
        card[Path] = file ?? Tutorial;
        return new Player(card, device, spareBytes: withComputer ? MemoryGrant.Full : 0).Open(Path);
    }

    public static bool IsLearning(this Player player) => player.State is { File: Path, Tool: "Lesson" };

    public static string Sentence(this Player player) => player.State.Comment.Split('\n')[0];

    public static string Prompt(this Player player) => player.State.Comment.Split('\n')[^1];

    public static Player GoTo(this Player player, string words)
    {
        while (!player.Sentence().Contains(words, StringComparison.Ordinal))
        {
            Assert.True(player.Do("forward").IsLearning(), $"No step says '{words}'");
        }

        return player;
    }

    public static void Obey(this Player player)
    {
        var state = player.State;
        if (state.Screen == "menu" && state.Notice == "")
        {
            Ui.Thumbs.Pick(player, "Pass");
            return;
        }

        var gesture = Gesture().Match(state.Screen == "menu" ? state.Notice : player.Prompt());
        string name = gesture.Groups[2].Value.ToLowerInvariant();
        _ = gesture.Groups[1].Value == "hold " ? player.Hold(name)
            : name.Contains('+') || player.Keymap.FindButton(name) >= 0 ? player.Press(name)
            : player.Key(name switch { "space" => " ", "enter" => "\n", "backspace" => "\b", _ => name });
    }

    [GeneratedRegex(@": (press |hold |)(\S+)$")]
    private static partial Regex Gesture();
}
