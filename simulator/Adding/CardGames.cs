using System.Security.Cryptography;
using Goban.Simulator.Storage;

namespace Goban.Simulator.Adding;

/// <summary>The games on a card, to which more are added under names that are free and that the device can open.</summary>
internal sealed class CardGames
{
    private const string Top = "/sgf";
    private const string DefaultGame = Top + "/gbn_def.sgf";
    private const string Unfinished = CardLayout.PrivateFolder + "/adding.tmp";

    /// <summary>A folder leaves this much of a path to the names within it.</summary>
    private const int RoomForName = 40;

    private readonly CardLayout _card;
    private readonly ILookup<long, string> _before;
    private readonly Dictionary<string, string> _digests = [];

    /// <summary>Every path below <c>/sgf</c> by its own spelling, since FAT ignores case and this computer may not.</summary>
    private readonly Dictionary<string, FileSystemInfo> _entries = new(StringComparer.OrdinalIgnoreCase);

    public CardGames(CardLayout card)
    {
        _card = card;
        _entries[Top] = Directory.CreateDirectory(card.Locate(Top));
        foreach (var (path, entry) in Walk(card, Top))
        {
            _entries[path] = entry;
        }

        // What lies in the default file is soon replaced, so it does not count as being there.
        _before = _entries.Where(entry => entry.Value is FileInfo file && DeviceNames.IsGame(entry.Key) && DeviceNames.Obstacle(entry.Key, file) == null && !IsDefault(entry.Key))
            .ToLookup(entry => ((FileInfo)entry.Value).Length, entry => entry.Key);
    }

    /// <summary>Returns the card path of everything in and below a folder that the device's browser reaches.</summary>
    public static IEnumerable<(string Path, FileSystemInfo Entry)> Walk(CardLayout card, string folder) =>
        Walk(new DirectoryInfo(card.Locate(folder)), folder.TrimEnd('/'));

    /// <summary>Copies a game, unless the card had its bytes before, or has them under its name.</summary>
    /// <returns>Its path on the card.</returns>
    /// <exception cref="UserError">The card cannot take it. No part of it is left there.</exception>
    public string Add(IncomingGame game, byte[] bytes, out bool isNew)
    {
        string digest = Digest(bytes);
        isNew = false;
        if (_before[bytes.Length].FirstOrDefault(path => DigestOf(path) == digest) is string known)
        {
            return known;
        }

        string folder = game.Folders.Aggregate(Top, FolderIn);
        string ending = DeviceNames.EndingOf(game.Name);
        string stem = DeviceNames.Spell(game.Name[..^ending.Length], DeviceNames.LongestPath - folder.Length - ending.Length - 1);
        string path = Numbered($"{folder}/{stem}", ending).First(path => !IsDefault(path)
            && (!_entries.TryGetValue(path, out var there) || (there is FileInfo { IsReadOnly: false } file && file.Length == bytes.Length && DigestOf(path) == digest)));
        isNew = !_entries.ContainsKey(path);
        if (isNew)
        {
            Write(path, bytes);
        }

        return path;
    }

    private static IEnumerable<(string Path, FileSystemInfo Entry)> Walk(DirectoryInfo folder, string path) =>
        folder.EnumerateFileSystemInfos("*", new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint })
            .Where(entry => !DeviceNames.IsHidden(entry.Name))
            .OrderBy(entry => entry.Name, StringComparer.Ordinal)
            .SelectMany(entry => (entry is DirectoryInfo inner ? Walk(inner, $"{path}/{entry.Name}") : []).Prepend(($"{path}/{entry.Name}", entry)));

    private static bool IsDefault(string path) => path.Equals(DefaultGame, StringComparison.OrdinalIgnoreCase);

    private static string Digest(byte[] bytes) => Convert.ToHexString(SHA256.HashData(bytes));

    private static IEnumerable<string> Numbered(string stem, string ending) =>
        Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? stem + ending : $"{stem}-{number}{ending}");

    private string DigestOf(string path) =>
        _digests.TryGetValue(path, out string? digest) ? digest : _digests[path] = Digest(File.ReadAllBytes(_entries[path].FullName));

    // Folders that lie too deep for the device's paths are left out, and their games go in the last one that fits.
    private string FolderIn(string parent, string name)
    {
        string stem = $"{parent}/{DeviceNames.SpellFolder(name)}";
        return stem.Length > DeviceNames.LongestPath - RoomForName ? parent
            : Numbered(stem, "").First(path => _entries.GetValueOrDefault(path) is not FileInfo);
    }

    private string Place(string path)
    {
        int slash = path.LastIndexOf('/');
        string parent = path[..slash];
        if (!_entries.TryGetValue(parent, out var folder))
        {
            folder = _entries[parent] = Directory.CreateDirectory(Place(parent));
        }

        return Path.Join(folder.FullName, path[(slash + 1)..]);
    }

    private void Write(string path, byte[] bytes)
    {
        string unfinished = _card.Locate(Unfinished);
        try
        {
            File.WriteAllBytes(unfinished, bytes);
            string place = Place(path);
            File.Move(unfinished, place, overwrite: false);
            _entries[path] = new FileInfo(place);
        }
        catch (Exception fault) when (UserError.IsFileFault(fault))
        {
            if (File.Exists(unfinished))
            {
                File.Delete(unfinished);
            }

            throw new UserError(UserError.IsDiskFull(fault) ? $"the card is full: there is no room for {path}" : $"cannot write {path} on the card: {fault.Message}");
        }
    }
}
