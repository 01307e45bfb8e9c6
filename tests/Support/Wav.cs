using System.Runtime.InteropServices;

namespace Goban.Tests.Support;

/// <summary>Makes PCM WAV files.</summary>
internal static class Wav
{
    public static byte[] Of(short[] samples, int sampleRate = 8_000, int channels = 1) =>
        Of(MemoryMarshal.AsBytes(samples.AsSpan()).ToArray(), sampleRate, channels, bits: 16);

    /// <remarks>A chunk of odd length comes before the samples, as tags do in real files.</remarks>
    public static byte[] Of(byte[] data, int sampleRate, int channels, int bits)
    {
        int frame = channels * bits / 8;
        byte[] format = [.. Short(1), .. Short(channels), .. Int(sampleRate), .. Int(sampleRate * frame), .. Short(frame), .. Short(bits)];
        return Chunk("RIFF"u8, [.. "WAVE"u8, .. Chunk("fmt "u8, format), .. Chunk("LIST"u8, [1, 2, 3]), 0, .. Chunk("data"u8, data)]);
    }

    private static byte[] Chunk(ReadOnlySpan<byte> name, byte[] contents) => [.. name, .. Int(contents.Length), .. contents];

    private static byte[] Short(int value) => BitConverter.GetBytes((short)value);

    private static byte[] Int(int value) => BitConverter.GetBytes(value);
}
