using Goban.Platform;

namespace Goban.Music;

/// <summary>
/// The tracks of the music folder's first playlist, or else its WAV files by name. Only the current track is held: the
/// next is found by going through them all for the one that sorts just after it, and shuffling sorts by a hash.
/// </summary>
internal sealed class Playlist(Card card)
{
    public const string Folder = "/music";

    private const string OtherAudio = ".mp3.ogg.oga.opus.flac.m4a.aac.wma.aif.aiff.ape.";

    private M3uFile? _list;
    private int _seed;
    private int _firstHash;
    private Track? _current;

    private delegate void Visitor(Track track);

    /// <summary>The current track's place in the order of play, from 1.</summary>
    public int Number { get; private set; }

    public int Count { get; private set; }

    /// <summary>The name of a music file in the folder that is left out because it is not WAV.</summary>
    public string? LeftOut { get; private set; }

    public string Path => _list?.TrackAt(_current!.Position) ?? CardPath.Join(Folder, _current!.Name);

    /// <summary>Says why there are no tracks.</summary>
    public string WhyEmpty =>
        _list == null ? "No music: put WAV files or an .m3u playlist in " + Folder : CardPath.Name(_list.Path) + " lists no tracks";

    /// <summary>Looks for a playlist in the folder.</summary>
    /// <returns>Null, or why it cannot be used.</returns>
    public string? Open()
    {
        string? list = null;
        string? leftOut = null;
        card.List(Folder, (name, isFolder) =>
        {
            string extension = ExtensionOf(name, isFolder);
            if (extension is ".m3u" or ".m3u8" && (list == null || Track.CompareNames(name, list) < 0))
            {
                list = name;
            }
            else if (extension.Length > 1 && OtherAudio.IndexOf(extension + ".") >= 0)
            {
                leftOut = name;
            }
        });

        LeftOut = list == null ? leftOut : null;
        _list = list == null ? null : new M3uFile(card, CardPath.Join(Folder, list));
        return _list != null && card.Length(_list.Path) > M3uFile.MaxLength ? list + " is too long: a playlist may have 64 KB" : null;
    }

    /// <summary>Orders the tracks at random by a seed, starting with the current one, or in their own order if it is 0.</summary>
    public void Shuffle(int seed)
    {
        _seed = seed;
        _firstHash = _current == null ? 0 : _current.Hash(seed);
    }

    /// <summary>Goes to the next track (1) or the previous (-1), round the ends. With 0 it only counts again.</summary>
    /// <returns>False if it went round an end, or if <see cref="Count"/> is 0.</returns>
    public bool Move(int direction)
    {
        Track? nearest = null;
        Track? farthest = null;
        int passed = 0;
        int sign = direction < 0 ? -1 : 1;
        Count = 0;
        List(track =>
        {
            Count++;
            if (_current != null && sign * Compare(track, _current) <= 0)
            {
                passed++;
                farthest = farthest == null || sign * Compare(track, farthest) < 0 ? track : farthest;
            }
            else
            {
                nearest = nearest == null || sign * Compare(track, nearest) < 0 ? track : nearest;
            }
        });

        if (direction == 0)
        {
            Number = passed;
            return true;
        }

        _current = nearest ?? farthest;
        passed = nearest == null ? 0 : passed;
        Number = sign > 0 ? passed + 1 : Count - passed;
        return nearest != null;
    }

    // A name that starts with a dot is a computer's own file, such as macOS leaves beside each one that it copies.
    private static string ExtensionOf(string name, bool isFolder) => isFolder || name[0] == '.' ? "" : CardPath.Extension(name);

    private void List(Visitor visit)
    {
        if (_list != null)
        {
            _list.List(position => visit(new Track("", position)));
            return;
        }

        card.List(Folder, (name, isFolder) =>
        {
            if (ExtensionOf(name, isFolder) == ".wav")
            {
                visit(new Track(name, 0));
            }
        });
    }

    private int Compare(Track one, Track other)
    {
        int order = _seed == 0 ? one.Position - other.Position : Rank(one) - Rank(other);
        return order != 0 ? order : Track.CompareNames(one.Name, other.Name);
    }

    private int Rank(Track track) => (track.Hash(_seed) - _firstHash) & int.MaxValue;
}
