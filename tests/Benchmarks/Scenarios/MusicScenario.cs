using Goban.Benchmarks.Metering;
using Goban.Music;
using Goban.Platform;
using Goban.Tests.Support;

namespace Goban.Benchmarks.Scenarios;

/// <summary>What a second of music costs, at full volume and with every sample scaled.</summary>
internal static class MusicScenario
{
    private const int Seconds = 5;
    private const int TurnMilliseconds = 20;

    public static void Play(Bench bench)
    {
        foreach (var (name, sampleRate, channels) in new[] { ("8kMono", 8_000, 1), ("16kMono", 16_000, 1), ("22kMono", 22_050, 1), ("44kStereo", 44_100, 2) })
        {
            bench.Report.AtLeast($"music{name}OpsPerSecond", OpsPerSecond(bench, name, sampleRate, channels, MusicPlayer.MaxVolume));
            bench.Report.AtLeast($"volume{name}OpsPerSecond", OpsPerSecond(bench, name, sampleRate, channels, volume: 50));
        }
    }

    public static byte[] Track(int seconds, int sampleRate = 8_000, int channels = 1) =>
        Wav.Of([.. Enumerable.Range(0, seconds * sampleRate * channels).Select(n => (short)(n * 300))], sampleRate, channels);

    // The player runs alone here, so that the figure holds nothing of the loop around it.
    private static long OpsPerSecond(Bench bench, string name, int sampleRate, int channels, int volume)
    {
        Handheld device = bench.Insert(new TestCard { ["/music/track.wav"] = Track(Seconds + 2, sampleRate, channels) });
        var player = Meter.Ignoring(() => new MusicPlayer(new Card(device.Storage, device.Checksum), device.Playback, device.Clock) { Volume = volume });
        player.PlayPause();
        player.Pump();
        Usage usage = bench.Measure($"{name} at volume {volume}", () =>
        {
            for (int passed = 0; passed < Seconds * 1000; passed += TurnMilliseconds)
            {
                device.Skip(TurnMilliseconds);
                player.Pump();
            }
        });
        Check.That(usage.BytesRead > (Seconds - 0.1) * sampleRate * channels * sizeof(short), "the music fell behind");
        return usage.Ops / Seconds;
    }
}
