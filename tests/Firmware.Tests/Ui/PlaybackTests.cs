using Goban.Platform;

namespace Goban.Tests.Ui;

public class PlaybackTests
{
    private readonly Player _player;
    private Speaker _speaker = null!;

    public PlaybackTests()
    {
        var card = new TestCard();
        card["/music/one.wav"] = Wav.Of([.. Enumerable.Repeat((short)1000, 400_000)]);
        card["/music/two.wav"] = Wav.Of([.. Enumerable.Repeat((short)2000, 400_000)]);
        _player = new Player(card, "sansa-e200", playback: host => _speaker = new Speaker(host)).PickFromMenu("Playback Control");
    }

    [Fact]
    public void The_menu_plays_skips_pauses_and_stops()
    {
        Assert.Equal((1000, "one"), (Heard(_player.Pick("Play/Pause")), _player.State.Items[^1]));
        Assert.Equal((2000, "two"), (Heard(_player.Pick("Next")), _player.State.Items[^1]));
        Assert.Equal(1000, Heard(_player.Pick("Previous")));
        Assert.Equal((0, "Paused"), (Heard(_player.Pick("Play/Pause")), _player.State.Values[0]));
        Assert.Equal((0, "Stopped"), (Heard(_player.Pick("Play/Pause", "Stop")), _player.State.Values[0]));
    }

    [Fact]
    public void The_volume_is_heard_as_it_is_set_and_cancel_puts_it_back()
    {
        Assert.InRange(Heard(_player.Pick("Play/Pause", "Volume").Tap("down", 5)), 1, 700);
        Assert.Equal(1000, Heard(_player.Tap("cancel")));
    }

    [Fact]
    public void Volume_shuffle_and_repeat_are_remembered() =>
        Assert.Equal(["35", "Yes", "One"], _player.Pick("Shuffle", "Repeat", "Repeat", "Volume").Type("35").Restart().Menu("Playback Control").State.Values[4..]);

    [Fact]
    public void The_device_stays_on_while_music_plays() =>
        Assert.True(_player.Menu("Options", "Idle Poweroff Time").Type("1").Menu("Playback Control", "Play/Pause").Wait(70).Plugin.IsRunning);

    [Fact]
    public void Music_goes_on_during_a_long_call()
    {
        _player.Card.With("/sgf/large.sgf", $"(;C[{new string('x', 200_000)}])");
        _player.Pick("Play/Pause").Open("/sgf/large.sgf").Wait(0).Play("aa").Host.MillisecondsPerCardCall = 3;
        _player.Wait(0);
        _speaker.LongestGap = 0;
        int start = _player.Host.Milliseconds;

        _player.Menu("Save");

        Assert.InRange(_player.Host.Milliseconds - start, 1000, int.MaxValue);
        Assert.InRange(_speaker.LongestGap, 1, Speaker.BufferMilliseconds);
    }

    [Fact]
    public void A_board_without_audio_says_so() => Assert.Contains("audio", new Player().PickFromMenu("Playback Control", "Play/Pause").TakeNotices());

    private int Heard(Player player)
    {
        _speaker.LastSample = 0;
        player.Wait(0.5);
        return _speaker.LastSample;
    }

    /// <summary>Takes 8 kHz mono at the pace of the host's clock.</summary>
    private sealed class Speaker(TestHost host) : IPlayback
    {
        public const int BufferMilliseconds = 500;

        private const int BytesPerMillisecond = 16;

        private int _filledTo;
        private int _lastWrite;

        public int LastSample { get; set; }

        public int LongestGap { get; set; }

        public int Room => (BufferMilliseconds - Math.Max(0, _filledTo - host.Milliseconds)) * BytesPerMillisecond;

        public bool Start(int sampleRate, int channels) => true;

        public void Write(byte[] samples, int offset, int count)
        {
            LastSample = BitConverter.ToInt16(samples, offset + count - 2);
            LongestGap = Math.Max(LongestGap, host.Milliseconds - _lastWrite);
            _lastWrite = host.Milliseconds;
            _filledTo = Math.Max(_filledTo, _lastWrite) + (count / BytesPerMillisecond);
        }

        public void Close() => _filledTo = 0;
    }
}
