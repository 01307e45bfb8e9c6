using System;
using Goban.Input;
using Goban.Ui;

namespace Goban.Esp32;

/// <summary>What every board's <c>Main</c> does: run the plugin, explain a fault, and switch off.</summary>
internal static class Firmware
{
    private const int PatienceMilliseconds = 60_000;
    private const string Retry = "\n\nPress any button to try again.";

    public static void Run(Board board)
    {
        var host = new Esp32Host(board);
        Keymap? keymap = null;
        try
        {
            keymap = Keymap.Parse(board.Keymap);
            host.Open();
            while (Play(host, keymap))
            {
                // A fault may have left files open, and the card may have been changed since.
                host.Card.Eject();
            }
        }
        catch (Exception fault)
        {
            Report(host, keymap, fault);
        }

        host.PowerOff();
    }

    /// <summary>Names a fault of the hardware to a debugger, and on the LCD if that works. It stays awake for a minute, so that it can be flashed.</summary>
    private static void Report(Esp32Host host, Keymap? keymap, Exception fault)
    {
        Console.WriteLine("Hardware fault: " + Describe(fault));
        try
        {
            if (host.HasDisplay)
            {
                HostMessage.Show(host, keymap!, "Hardware fault", Describe(fault) + "\n\nCheck the wiring and the firmware's target, and reset the board.");
            }
        }
        catch (Exception second)
        {
            Console.WriteLine("The LCD cannot show it: " + Describe(second));
        }

        host.Clock.Sleep(PatienceMilliseconds);
    }

    /// <returns>True if it failed, and the player wants to try again.</returns>
    private static bool Play(Esp32Host host, Keymap keymap)
    {
        if (!host.Card.TryMount())
        {
            return AskToRetry(host, keymap, "No card", "Insert an SD card formatted as FAT32. An exFAT card cannot be read." + Retry);
        }

        string cause;
        try
        {
            new GobanPlugin(host, keymap).Run(null);
            return false;
        }
        catch (Exception fault)
        {
            cause = Describe(fault);
        }

        host.Playback?.Close();
        return AskToRetry(host, keymap, "Goban stopped", cause + Retry);
    }

    private static string Describe(Exception fault) => fault is OutOfMemoryException
        ? "There is not enough memory. Use a board with PSRAM, and firmware that enables it."
        : fault.GetType().Name + ": " + fault.Message;

    /// <returns>False if nobody answers, so that the message does not drain the battery.</returns>
    private static bool AskToRetry(Esp32Host host, Keymap keymap, string title, string text)
    {
        HostMessage.Show(host, keymap, title, text);
        return host.AwaitButtons(down: false, PatienceMilliseconds) && host.AwaitButtons(down: true, PatienceMilliseconds);
    }
}
