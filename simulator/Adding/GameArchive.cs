using System.IO.Compression;
using System.Text;
using Goban.Simulator.Hardware;

namespace Goban.Simulator.Adding;

/// <summary>A zip archive of games. No name in it is used as a path, and no entry is read past the length that it states.</summary>
internal sealed class GameArchive : IDisposable
{
    public const int MostEntries = 100_000;
    public const long MostBytes = 1L << 30;

    private readonly string _path;
    private readonly ZipArchive _zip;

    /// <exception cref="InvalidDataException">It is not a zip archive, or is past a limit.</exception>
    public GameArchive(string path)
    {
        _path = path;
        Encoding? names;
        using (var raw = Open(path, Encoding.Latin1))
        {
            if (raw.Entries.Count > MostEntries)
            {
                throw new InvalidDataException($"it has {raw.Entries.Count:N0} entries, and the limit is {MostEntries:N0}");
            }

            if (raw.Entries.Sum(entry => (decimal)entry.Length) > MostBytes)
            {
                throw new InvalidDataException($"it unpacks to more than the limit of {MostBytes >> 30} GB");
            }

            names = ArchiveNames.GuessEncoding(raw.Entries.Select(entry => entry.FullName));
        }

        _zip = Open(path, names);
    }

    /// <summary>The entries that <see cref="List"/> passed over for not being games.</summary>
    public int Others { get; private set; }

    /// <summary>Returns the games, in a folder of the archive's name unless they all lie in one of their own.</summary>
    public List<IncomingGame> List(string[] folders, Action<string> complain)
    {
        List<(ZipArchiveEntry Entry, string[] Names)> games = [];
        foreach (var entry in _zip.Entries)
        {
            string[] names = [.. entry.FullName.Split('/', '\\').Where(name => name != ".")];
            if (names.Contains("..") || names is ["" or [_, ':'], _, ..])
            {
                complain($"{entry.FullName} in {_path} is left out: its path leads outside the archive's folder");
            }
            else if (names is [.. var within, not "" and var last] && !within.Any(DeviceNames.IsHidden) && !DeviceNames.IsClutter(last))
            {
                if (DeviceNames.IsGame(last))
                {
                    games.Add((entry, [.. names.Where(name => name != "")]));
                }
                else
                {
                    Others++;
                }
            }
        }

        bool hasOwnFolder = games.All(game => game.Names.Length > 1 && game.Names[0] == games[0].Names[0]);
        string[] top = hasOwnFolder ? folders : [.. folders, Path.GetFileNameWithoutExtension(_path)];
        return games.ConvertAll(game =>
            new IncomingGame($"{game.Entry.FullName} in {_path}", [.. top, .. game.Names[..^1]], game.Names[^1], game.Entry.Length, () => Read(game.Entry)));
    }

    public void Dispose() => _zip.Dispose();

    private static ZipArchive Open(string path, Encoding? names)
    {
        ZipArchive? zip = null;
        try
        {
            zip = ZipFile.Open(path, ZipArchiveMode.Read, names);
            _ = zip.Entries;
            return zip;
        }
        catch (InvalidDataException)
        {
            zip?.Dispose();
            throw new InvalidDataException("it is not a zip archive, or is damaged");
        }
    }

    private static byte[] Read(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
        {
            throw new InvalidDataException("it is protected by a password");
        }

        byte[] bytes = new byte[entry.Length];
        using var stream = entry.Open();
        bool isWhole = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length
            && (uint)new Checksum().Crc32(0, bytes, 0, bytes.Length) == entry.Crc32;
        return isWhole ? bytes : throw new InvalidDataException("it is damaged in the archive");
    }
}
