using Goban.Platform;

namespace Goban.Music;

/// <summary>
/// Plays the music folder, a little on each <see cref="Pump"/>. It has no buffer but <see cref="Card.Block"/>. A method that
/// returns a string returns null or something to tell the player, and none lets a fault of the card escape.
/// </summary>
internal sealed class MusicPlayer(Card card, IPlayback? playback, IClock clock)
{
    public const int MaxVolume = 100;

    private const int SliceMilliseconds = 10;
    private const int RestartAfterSeconds = 3;

    // A read of the card is dear, so less is not fetched. No more than this is scaled before looking at the clock.
    private const int SmallBlock = 1024;

    private readonly Speaker? _speaker = playback == null ? null : new Speaker(playback);
    private Playlist? _playlist;

    // Null when stopped, and after the playlist's current track was refused.
    private WavFile? _file;
    private int _position;
    private int _direction;
    private int _refusedInARow;
    private int _volume = MaxVolume;
    private bool _shuffle;

    /// <summary>Read only. It is a field because every turn of the loop asks.</summary>
    public PlayState State;

    /// <summary>Whether the last <see cref="Pump"/> ran out of time, so that the loop should not sleep.</summary>
    public bool IsBehind;

    private delegate string? Command();

    public RepeatMode Repeat { get; set; }

    /// <summary>From 0 to <see cref="MaxVolume"/>. Between the two, every sample costs interpreted work.</summary>
    public int Volume
    {
        get => _volume;
        set => _volume = value < 0 ? 0 : value > MaxVolume ? MaxVolume : value;
    }

    public bool Shuffle
    {
        get => _shuffle;
        set
        {
            _shuffle = value;
            if (_playlist != null)
            {
                Guarded(Reorder);
            }
        }
    }

    public string Title => _file == null ? "" : CardPath.WithoutExtension(CardPath.Name(_file.Path));

    /// <summary>The current track's place in the order of play, from 1.</summary>
    public int Track => _playlist == null ? 0 : _playlist.Number;

    public int Tracks => _playlist == null ? 0 : _playlist.Count;

    public int ElapsedSeconds => _file == null ? 0 : (Heard(_file) - _file.Start) / _file.BytesPerSecond;

    public int TotalSeconds => _file == null ? 0 : (_file.End - _file.Start) / _file.BytesPerSecond;

    public string? PlayPause()
    {
        if (State == PlayState.Stopped)
        {
            return Guarded(Begin);
        }

        if (State == PlayState.Playing)
        {
            // The port can only fall silent by dropping its queue, so that part is played again afterwards.
            _position = _file == null ? 0 : Heard(_file);
            _speaker!.Close();
        }

        State = State == PlayState.Playing ? PlayState.Paused : PlayState.Playing;
        IsBehind = false;
        return null;
    }

    public void Stop()
    {
        _speaker?.Close();
        State = PlayState.Stopped;
        IsBehind = false;
        _playlist = null;
        Guarded(CloseFile);
    }

    public string? Next() => Skip(1);

    /// <summary>Goes to the start of the track, or to the one before if this has hardly begun.</summary>
    public string? Previous()
    {
        if (_file == null || ElapsedSeconds < RestartAfterSeconds)
        {
            return Skip(-1);
        }

        _speaker!.Close();
        _position = _file.Start;
        return null;
    }

    /// <summary>Tops up the output, for about <see cref="SliceMilliseconds"/> at most.</summary>
    public string? Pump()
    {
        if (State != PlayState.Playing)
        {
            return null;
        }

        // Not through Guarded, whose delegate would be an allocation on every turn.
        try
        {
            IsBehind = false;
            return _file == null || _position == _file.End ? Advance() : Feed(_file);
        }
        catch (CardException fault)
        {
            return Abandon(fault);
        }
    }

    private static string CannotPlay(string name, string why) => "Cannot play " + name + ": " + why;

    private string? Guarded(Command command)
    {
        try
        {
            return command();
        }
        catch (CardException fault)
        {
            return Abandon(fault);
        }
    }

    private string Abandon(CardException fault)
    {
        _file = null;
        Stop();
        return "Music stopped. " + fault.Message;
    }

    private string? Begin()
    {
        if (_speaker == null)
        {
            return "This device has no audio output";
        }

        var playlist = new Playlist(card);
        if (playlist.Open() is { } fault)
        {
            return fault;
        }

        _playlist = playlist;
        _direction = 1;
        _refusedInARow = 0;
        State = PlayState.Playing;
        playlist.Shuffle(NewSeed());
        playlist.Move(1);
        string? notice = Load();
        return playlist.LeftOut == null ? notice : CannotPlay(playlist.LeftOut, WavFile.NotWav);
    }

    private int NewSeed() => _shuffle ? (clock.Milliseconds << 1) | 1 : 0;

    private string? Reorder()
    {
        _playlist!.Shuffle(NewSeed());
        _playlist.Move(0);
        return null;
    }

    private string? Skip(int direction) => Guarded(State == PlayState.Stopped ? Begin : () =>
    {
        _speaker!.Close();
        _direction = direction;
        _refusedInARow = 0;
        _playlist!.Move(direction);
        return Load();
    });

    /// <summary>Goes on after a track that ended or was refused.</summary>
    private string? Advance()
    {
        if (_file != null && Repeat == RepeatMode.One)
        {
            _position = _file.Start;
            return Feed(_file);
        }

        bool isOver = _direction > 0 && Repeat == RepeatMode.Off && Track >= Tracks;
        if (isOver || _refusedInARow >= Tracks)
        {
            if (_speaker!.Queued == 0)
            {
                Stop();
            }

            return null;
        }

        _playlist!.Move(_direction);
        IsBehind = true;
        return Load();
    }

    private string? Load()
    {
        CloseFile();
        if (Tracks == 0)
        {
            string why = _playlist!.WhyEmpty;
            Stop();
            return why;
        }

        var file = new WavFile(_playlist!.Path);
        _file = file;
        if ((AsciiNames.IsGarbled(card, file.Path) ? AsciiNames.CauseAndCure : file.ReadHeader(card)) is { } fault)
        {
            return Refuse(file, fault);
        }

        _position = file.Start;
        return null;
    }

    private string Refuse(WavFile file, string why)
    {
        CloseFile();
        _refusedInARow++;
        return CannotPlay(CardPath.Name(file.Path), why);
    }

    private string? CloseFile()
    {
        if (_file != null)
        {
            card.Close(_file.Path);
            _file = null;
        }

        return null;
    }

    private string? Feed(WavFile file)
    {
        Speaker speaker = _speaker!;
        if (!speaker.IsSetFor(file))
        {
            // The end of the last track, in another format, is heard first.
            if (speaker.Queued > 0)
            {
                return null;
            }

            if (!speaker.Start(file))
            {
                return Refuse(file, "the audio output cannot play at " + file.SampleRate.ToString() + " Hz");
            }
        }

        _refusedInARow = 0;
        _direction = 1;
        int gain = Samples.Gain(_volume);
        int most = gain == Samples.FullGain && file.BytesPerSample == 2 ? card.Block.Length : SmallBlock;
        int started = clock.Milliseconds;
        for (int room = speaker.Room; room >= SmallBlock && _position < file.End && !IsBehind; room -= most)
        {
            most = room < most ? SmallBlock : most;
            FeedBlock(file, most, gain);
            IsBehind = clock.Milliseconds - started >= SliceMilliseconds;
        }

        return null;
    }

    private void FeedBlock(WavFile file, int outputBytes, int gain)
    {
        byte[] block = card.Block;
        int count = outputBytes / 2 * file.BytesPerSample;
        count = count < file.End - _position ? count : file.End - _position;
        if (card.Read(file.Path, _position, block, 0, count) < count)
        {
            throw new CardException(CardException.CannotRead);
        }

        _position += count;
        if (file.BytesPerSample == 1)
        {
            Samples.Widen(block, count, gain);
            count *= 2;
        }
        else
        {
            Samples.Scale(block, count, gain);
        }

        _speaker!.Write(block, count);
    }

    /// <summary>Returns the position in the file of the frame that is sounding.</summary>
    private int Heard(WavFile file)
    {
        int frames = _speaker!.Queued / (2 * file.Channels);
        int position = _position - (frames * file.Channels * file.BytesPerSample);
        return position < file.Start ? file.Start : position;
    }
}
