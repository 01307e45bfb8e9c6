using System.Runtime.InteropServices;
using Goban.Input;
using Goban.Simulator.Hardware;
using Goban.Simulator.Starter;
using Goban.Simulator.Storage;
using Goban.Simulator.Terminal;
using Goban.Simulator.Window;

namespace Goban.Simulator.Commands;

/// <summary><c>goban [FILE]</c>: plays in a window, else in the terminal, else prints the board.</summary>
internal sealed class PlayCommand(bool fullScreen, bool terminal)
{
    private static readonly string[] DisplayVariables = ["DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEO_DRIVER", "SDL_VIDEODRIVER"];
    private static readonly PosixSignal[] StopSignals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];

    // On Linux SDL would take over a text console, which only a handheld's --fullscreen wants.
    private bool WantsWindow => !terminal && (fullScreen || !OperatingSystem.IsLinux() || NamesDisplay);

    private static bool NamesDisplay => DisplayVariables.Any(name => Environment.GetEnvironmentVariable(name) is { Length: > 0 });

    public void Run(string? file, string cardFolder, Keymap keymap)
    {
        if (file != null)
        {
            CardLayout.RequireFile(file);
        }

        var layout = CardLayout.Make(cardFolder);
        bool isNew = !Path.Exists(layout.Locate(StarterGames.Folder));
        using var cardLock = new CardLock(layout);
        if (isNew)
        {
            StarterGames.AddTo(layout);
        }

        var card = new FolderCard(layout, new TextFileCache(layout).Find, waitsForDisk: true);
        var handheld = new Handheld(keymap, card, new Clock(isReal: true), new SdlPlayback());

        // Ctrl+C, a closed terminal and a shutdown all end as Quit does.
        using var stop = new CancellationTokenSource();
        var signals = Array.ConvertAll(StopSignals, signal => PosixSignalRegistration.Create(signal, context =>
        {
            // Asking again ends it at once, but a closing terminal may well hang up twice.
            context.Cancel = signal == PosixSignal.SIGHUP || !stop.IsCancellationRequested;
            stop.Cancel();
        }));
        try
        {
            Play(handheld, file == null ? null : layout.PathOf(file), stop.Token);
            if (handheld.Quit() is { Length: > 0 } told)
            {
                Console.Error.WriteLine($"goban: {told}");
            }
        }
        finally
        {
            Array.ForEach(signals, signal => signal.Dispose());
        }
    }

    private void Play(Handheld handheld, string? path, CancellationToken stop)
    {
        string? reason = null;
        using var window = WantsWindow ? GobanWindow.TryOpen(handheld, fullScreen, out reason) : null;
        if (window != null)
        {
            window.Run(path, stop);
        }
        else if (fullScreen)
        {
            throw new UserError($"cannot fill the screen: {reason}");
        }
        else if (TerminalPlay.IsAvailable)
        {
            new TerminalPlay(handheld).Run(path, stop);
        }
        else
        {
            TerminalPlay.Print(handheld, path, Console.Out);
        }
    }
}
