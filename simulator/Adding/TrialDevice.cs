using Goban.Input;
using Goban.Simulator.Cards;
using Goban.Simulator.Hardware;
using Goban.Simulator.Storage;

namespace Goban.Simulator.Adding;

/// <summary>The firmware, reading a card's games and writing only to a folder of its own, so that the card's open game is left alone.</summary>
internal sealed class TrialDevice : IDisposable
{
    private const string Indexes = CardLayout.PrivateFolder + "/index";

    private readonly CardLayout _card;
    private readonly CardLayout _scratch = CardLayout.Make(Directory.CreateTempSubdirectory("goban-").FullName);
    private readonly Handheld _device;

    public TrialDevice(CardLayout card, Keymap keymap)
    {
        _card = card;
        _device = new Handheld(keymap, new FolderCard(_scratch, StandIn, waitsForDisk: false), new Clock(isReal: false));
        _device.PowerOn();
    }

    /// <returns>Why the firmware refuses a file, or null.</returns>
    public string? Refusal(string path)
    {
        string start = $"Cannot open {Path.GetFileName(path)}";
        _device.TakeNotices();
        _device.Remote.Open(path);
        return _device.TakeNotices().Split('\n').FirstOrDefault(notice => notice.StartsWith(start, StringComparison.Ordinal))?[start.Length..].TrimStart(':', '.', ' ');
    }

    /// <summary>Indexes files and puts the indexes on the card. The device keeps only a few, and a later file may take an earlier one's place.</summary>
    /// <returns>How many indexes it kept.</returns>
    public int Index(IEnumerable<string> paths)
    {
        foreach (string path in paths)
        {
            _device.Remote.Open(path);
            _device.Wait(0);
        }

        _device.Quit();
        var made = new DirectoryInfo(_scratch.Locate(Indexes));
        FileInfo[] indexes = made.Exists ? made.GetFiles() : [];
        foreach (var index in indexes)
        {
            DraftFile.WriteWhole(Path.Join(Directory.CreateDirectory(_card.Locate(Indexes)).FullName, index.Name), File.ReadAllBytes(index.FullName));
        }

        return indexes.Length;
    }

    public void Dispose()
    {
        _device.Quit();
        Directory.Delete(_scratch.Root, recursive: true);
    }

    private string? StandIn(string path) =>
        path.StartsWith(CardLayout.PrivateFolder, StringComparison.Ordinal) && !path.StartsWith(TextFileMaker.Folder, StringComparison.Ordinal) ? null : _card.Locate(path);
}
