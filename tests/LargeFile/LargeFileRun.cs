using System;
using Goban.Esp32;
using Goban.Esp32.Storage;
using Goban.Input;
using Goban.Platform;
using Goban.Ui;
using Collector = nanoFramework.Runtime.Native.GC;

namespace Goban.Tests.LargeFile;

/// <summary>
/// Opens, indexes, walks, edits and saves /sgf/large.sgf through the real card driver, which keeps the file out of the
/// heap. Run on a nanoCLR whose heap is capped, it shows that the whole product fits there.
/// </summary>
internal sealed class LargeFileRun : IHost, IDisplay, IButtons, IPower
{
    private const int Steps = 2000;

    private readonly GobanPlugin _plugin;

    private LargeFileRun()
    {
        Storage = new SdStorage(spiBus: 1, selectPin: 4, Clock);
        _plugin = new GobanPlugin(this, Keymap.Parse(Keymaps.odroid_go));
    }

    public IDisplay Display => this;

    public IButtons Buttons => this;

    public IStorage Storage { get; }

    public IChecksum Checksum { get; } = new NativeChecksum();

    public IClock Clock { get; } = new SystemClock();

    public IPower Power => this;

    public IPlayback? Playback => null;

    public int BatteryPercent => -1;

    public static void Main()
    {
        try
        {
            ReportFreeBytes("before the plugin");
            new LargeFileRun().Run();
            Console.WriteLine("Finished");
        }
        catch (Exception fault)
        {
            Console.WriteLine("Failed," + fault.GetType().Name + " " + fault.Message);
        }
    }

    public void Write(int x, int y, int width, int height, ushort[] pixels)
    {
        // The real panel keeps its pixels outside the heap too.
    }

    public void SetBacklight(int percent)
    {
    }

    public int Read() => 0;

    public void PowerOff() => throw new InvalidOperationException("The plugin switched off.");

    private static void ReportFreeBytes(string when) => Console.WriteLine("Value,free bytes " + when + "," + Collector.Run(false).ToString());

    private static void Require(string? refusal)
    {
        if (refusal != null)
        {
            throw new InvalidOperationException(refusal);
        }
    }

    private void Run()
    {
        RemoteControl remote = _plugin.Remote;

        // Memory that runs out inside a driver reaches the player as a fault of the card.
        _plugin.Noticed += text => Require(text.IndexOf("card") >= 0 ? text : null);
        _plugin.Start("/sgf/large.sgf");
        ReportFreeBytes("at the first board");
        Settle("once indexed");

        Walk(remote);
        Settle("after the walk");

        // Only at a node without a comment is the edit a pure insertion, which build.ps1 can check.
        while (remote.Snapshot().Comment != "")
        {
            Require(remote.Snapshot().Move > 0 ? remote.Do("back") : "Every node of this line has a comment.");
        }

        Require(remote.Do("context") ?? remote.Choose("Add/Edit Comment"));
        ReportFreeBytes("at the keyboard");
        Require(remote.Type("Edited on nanoCLR") ?? remote.Do("menu") ?? remote.Choose("Save"));
        Settle("after saving");
        _plugin.Quit();
    }

    private void Walk(RemoteControl remote)
    {
        string[] actions = ["forward", "forward", "forward", "next-variation", "next-variation", "back"];
        int random = 1;
        for (int step = 1; step <= Steps; step++)
        {
            random = (random * 1103515245) + 12345;
            Require(remote.Do(step % 40 == 1 ? "start" : actions[((random >> 16) & 0x7FFF) % actions.Length]));
            _plugin.Poll();
        }

        Require(remote.Do("end"));
    }

    private void Settle(string when)
    {
        do
        {
            _plugin.Poll();
        }
        while (_plugin.IsBusy);
        ReportFreeBytes(when);
    }
}
