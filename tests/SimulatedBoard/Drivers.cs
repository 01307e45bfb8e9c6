using System;
using Goban.Esp32;
using Goban.Esp32.Boards;
using Goban.Platform;
using Goban.Tests.LargeFile;

namespace Goban.Tests.SimulatedBoard;

/// <summary>
/// The way in for tests. They cannot be shown this assembly's internals, among which the doubles would clash with .NET's own File.
/// </summary>
public static class Drivers
{
    /// <summary>Runs the entry point of a board's image. It never returns.</summary>
    public static void Boot(string board) => Create(board).GetType().GetMethod("Main").Invoke(null, null);

    /// <summary>Returns a board's drivers, started as <c>Main</c> starts them, without the plugin.</summary>
    public static IHost Open(string board)
    {
        var host = new Esp32Host(Create(board));
        host.Open();
        host.Card.TryMount();
        return host;
    }

    /// <summary>Sets the devkit's pins, and runs the program of <c>test-device -LargeFile</c>.</summary>
    public static void RunLargeFile()
    {
        Open("devkit");
        LargeFileRun.Main();
    }

    private static Board Create(string board) => board switch
    {
        "odroid-go" => new OdroidGo(),
        "m5stack-faces" => new M5StackFaces(),
        "devkit" => new DevKit(),
        "t-deck" => new TDeck(),
        _ => throw new ArgumentException("There is no such board: " + board),
    };
}
