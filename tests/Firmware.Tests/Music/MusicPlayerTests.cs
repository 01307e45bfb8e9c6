using System.Text;
using Goban.Music;
using Goban.Platform;

namespace Goban.Tests.Music;

public class MusicPlayerTests
{
    private readonly TestCard _card = new();
    private readonly Amplifier _amplifier = new();
    private readonly MusicPlayer _player;
    private readonly List<string> _notices = [];

    public MusicPlayerTests() => _player = new MusicPlayer(new Card(_card, new TestChecksum()), _amplifier, _amplifier);

    [Fact]
    public void The_folder_plays_whole_in_order_of_name_and_then_stops()
    {
        _card["/music/b.wav"] = Wav.Of(Tone(2, 9_000));
        _card["/music/A.WAV"] = Wav.Of(Tone(1, 5_001));
        _card["/music/._b.wav"] = [0];
        _card["/music/c.wav"] = Wav.Of(Tone(3, 700), sampleRate: 22_050, channels: 2);

        PlayAll();

        Assert.Equal([.. Tone(1, 5_001), .. Tone(2, 9_000), .. Tone(3, 700)], _amplifier.Heard);
        Assert.Equal([(8_000, 1), (22_050, 2)], _amplifier.Formats);
        Assert.Equal(PlayState.Stopped, _player.State);
        Assert.Empty(_notices);
    }

    [Fact]
    public void A_playlist_made_on_any_computer_decides_the_order()
    {
        _card["/music/one.wav"] = Wav.Of([1]);
        _card["/music/album/deux é.wav"] = Wav.Of([2]);
        _card["/sounds/三.wav"] = Wav.Of([3]);
        _card["/music/list.m3u"] = [
            .. Encoding.UTF8.GetBytes("\uFEFF#EXTM3U\r\n../sounds/三.wav\r\n\r\n#EXTINF:1,x\n album\\deux é.wav \ngone.wav\nE:\\music\\one.wav\r"),
            .. Encoding.Latin1.GetBytes("./album/deux é.wav")];

        PlayAll();

        Assert.Equal([3, 2, 1, 2], _amplifier.Heard);
        Assert.Equal(["Cannot play gone.wav: it is not on the card"], _notices);
    }

    [Fact]
    public void A_pause_is_silent_at_once_and_loses_no_sample()
    {
        short[] ramp = [.. Enumerable.Range(0, 20_000).Select(n => (short)n)];
        _card["/music/a.wav"] = Wav.Of(ramp);
        _player.PlayPause();
        Listen(turns: 3);

        _player.PlayPause();
        int heard = _amplifier.Heard.Count;
        int operations = _card.Operations;
        Listen();
        Assert.Equal((PlayState.Paused, heard, operations), (_player.State, _amplifier.Heard.Count, _card.Operations));

        PlayAll();
        Assert.Equal(ramp, _amplifier.Heard);
    }

    [Fact]
    public void Next_and_previous_go_round_the_ends()
    {
        AddTracks(3);
        _player.PlayPause();
        var seen = new List<string>();
        foreach (var skip in new[] { _player.Previous, _player.Previous, _player.Next, _player.Next, _player.Next })
        {
            skip();
            seen.Add($"{_player.Title} {_player.Track}/{_player.Tracks}");
        }

        Assert.Equal(["02 3/3", "01 2/3", "02 3/3", "00 1/3", "01 2/3"], seen);
    }

    [Fact]
    public void Previous_restarts_a_track_that_is_under_way()
    {
        AddTracks(1);
        _card["/music/long.wav"] = Wav.Of(Tone(1, 80_000));
        _player.PlayPause();
        _player.Next();
        Listen(turns: 40);
        Assert.Equal((5, 10), (_player.ElapsedSeconds, _player.TotalSeconds));

        _player.Previous();

        Assert.Equal(("long", 0), (_player.Title, _player.ElapsedSeconds));
    }

    [Theory]
    [InlineData(true, new short[] { 0, 1, 2, 0, 1, 2, 0 })]
    [InlineData(false, new short[] { 0, 0, 0, 0, 0, 0, 0 })]
    public void Repeat_plays_all_or_one_again(bool all, short[] expected)
    {
        AddTracks(3);
        _player.Repeat = all ? RepeatMode.All : RepeatMode.One;

        PlayAll();

        Assert.Equal(expected, _amplifier.Heard.Take(expected.Length));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Shuffle_plays_every_track_once_in_a_new_order_each_time(bool fromPlaylist)
    {
        AddTracks(20);
        if (fromPlaylist)
        {
            _card.With("/music/all.m3u", string.Join('\n', _card.Paths));
        }

        _player.Shuffle = true;
        PlayAll();
        PlayAll();

        short[][] rounds = [.. _amplifier.Heard.Chunk(20)];
        Assert.All(rounds, round => Assert.Equal(Enumerable.Range(0, 20), round.Select(track => (int)track).Order()));
        Assert.NotEqual(rounds[0], rounds[1]);
    }

    [Fact]
    public void Shuffling_during_a_track_still_plays_all_the_others()
    {
        AddTracks(20);
        _player.PlayPause();
        _player.Shuffle = true;
        Listen();

        Assert.Equal(0, _amplifier.Heard[0]);
        Assert.Equal(20, _amplifier.Heard.Distinct().Count());
        Assert.NotEqual(_amplifier.Heard.Order(), _amplifier.Heard);
    }

    [Theory]
    [InlineData(100, new short[] { 32767, -32768, 400, -400 })]
    [InlineData(50, new short[] { 8191, -8192, 100, -100 })]
    [InlineData(0, new short[] { 0, 0, 0, 0 })]
    public void Volume_scales_the_samples(int volume, short[] expected)
    {
        _card["/music/a.wav"] = Wav.Of([32767, -32768, 400, -400]);
        _player.Volume = volume;

        PlayAll();

        Assert.Equal(expected, _amplifier.Heard);
    }

    [Fact]
    public void Eight_bit_samples_are_widened()
    {
        _card["/music/a.wav"] = Wav.Of([0, 128, 255], 8_000, channels: 1, bits: 8);

        PlayAll();

        Assert.Equal([-32768, 0, 32512], _amplifier.Heard);
    }

    [Fact]
    public void Each_unplayable_file_says_why_and_the_rest_plays()
    {
        _card.With("/music/a.wav", "ID3 and more than twelve bytes").With("/music/song.mp3", "");
        _card["/music/0.wav"] = Wav.Of([7]);
        _card["/music/b.wav"] = Wav.Of([0, 0, 0], 8_000, channels: 1, bits: 24);
        _card["/music/c.wav"] = Wav.Of(Tone(1, 6), channels: 6);
        _card["/music/d.wav"] = Wav.Of([1])[..30];
        _card["/music/e.wav"] = Wav.Of([1], sampleRate: 96_000);
        _card["/music/f.wav"] = Wav.Of([8, 9, 10])[..^1];

        PlayAll();

        Assert.Equal([7, 8, 9], _amplifier.Heard);
        Assert.Equal(
            [
                "Cannot play song.mp3: only WAV files are supported",
                "Cannot play a.wav: only WAV files are supported",
                "Cannot play b.wav: only 8-bit and 16-bit PCM are supported",
                "Cannot play c.wav: only mono and stereo are supported",
                "Cannot play d.wav: it is damaged or cut short",
                "Cannot play e.wav: the audio output cannot play at 96000 Hz",
            ],
            _notices);
    }

    [Fact]
    public void Repeat_does_not_go_round_unplayable_files_for_ever()
    {
        _card.With("/music/a.wav", "").With("/music/b.wav", "");
        _player.Repeat = RepeatMode.All;

        PlayAll();

        Assert.Equal((PlayState.Stopped, 2), (_player.State, _notices.Count));
    }

    [Fact]
    public void Damaged_headers_never_throw_or_hang()
    {
        var random = new Random(1);
        for (int round = 0; round < 500; round++)
        {
            byte[] file = Wav.Of(Tone(1, 50));
            file[random.Next(60)] = (byte)random.Next(256);
            file[random.Next(60)] = 0xFF;
            _card["/music/a.wav"] = file;

            PlayAll();

            Assert.Equal(PlayState.Stopped, _player.State);
        }
    }

    [Fact]
    public void No_music_and_no_audio_say_so()
    {
        Assert.StartsWith("No music", _player.PlayPause());
        _card.With("/music/empty.m3u", "# nothing");
        Assert.Equal("empty.m3u lists no tracks", _player.Next());
        Assert.Equal("This device has no audio output", new MusicPlayer(new Card(_card, new TestChecksum()), null, _amplifier).PlayPause());
    }

    [Fact]
    public void Pulling_the_card_stops_the_music_with_a_notice()
    {
        _card["/music/a.wav"] = Wav.Of(Tone(1, 80_000));
        _player.PlayPause();
        Listen(turns: 2);

        _card.PullOut();
        Listen();

        Assert.Equal(["Music stopped. " + CardException.CannotRead], _notices);
        Assert.Equal(PlayState.Stopped, _player.State);
    }

    [Fact]
    public void A_slow_device_gets_its_turn_back_before_the_output_is_full()
    {
        _card["/music/a.wav"] = Wav.Of(Tone(1, 80_000));
        _amplifier.MillisecondsPerWrite = 15;
        _player.Volume = 50;
        _player.PlayPause();

        _player.Pump();

        Assert.True(_player.IsBehind);
        Assert.Equal(Amplifier.Capacity - 1024, _amplifier.Room);
    }

    private static short[] Tone(short value, int count) => [.. Enumerable.Repeat(value, count)];

    private void AddTracks(int count)
    {
        for (short track = 0; track < count; track++)
        {
            _card[$"/music/{track:00}.wav"] = Wav.Of([track]);
        }
    }

    private void PlayAll()
    {
        Note(_player.PlayPause());
        Listen();
    }

    private void Listen(int turns = 100)
    {
        for (int turn = 0; turn < turns; turn++)
        {
            Note(_player.Pump());
            _amplifier.Sound(1_000);
        }
    }

    private void Note(string? notice)
    {
        if (notice != null)
        {
            _notices.Add(notice);
        }
    }
}
