using Goban.Input;
using Goban.Simulator.Hardware;
using Goban.Simulator.Scripting;
using Goban.Simulator.Storage;

namespace Goban.Simulator.Commands;

/// <summary><c>goban script</c>.</summary>
internal static class ScriptCommand
{
    public static int Run(string? scriptFile, string cardFolder, Keymap keymap)
    {
        using var script = Read(scriptFile);
        var layout = CardLayout.Make(cardFolder);
        using var cardLock = new CardLock(layout);
        using var output = Console.OpenStandardOutput();
        var handheld = new Handheld(keymap, new FolderCard(layout, new TextFileCache(layout).Find, waitsForDisk: false), new Clock(isReal: false));
        handheld.PowerOn();
        return new ScriptRunner(handheld, output).Run(script, Console.Error);
    }

    private static StreamReader Read(string? file) =>
        file is null or "-" ? new StreamReader(Console.OpenStandardInput())
        : File.Exists(file) ? new StreamReader(file)
        : throw new UserError($"there is no script {file}");
}
