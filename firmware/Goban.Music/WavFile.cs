using System;
using Goban.Platform;

namespace Goban.Music;

/// <summary>The header of a WAV file: the format of its samples, and where they lie.</summary>
internal sealed class WavFile(string path)
{
    public const string NotWav = "only WAV files are supported";

    // Chunk names, as little-endian numbers.
    private const int Riff = 0x46464952;
    private const int Wave = 0x45564157;
    private const int FormatChunk = 0x20746D66;
    private const int DataChunk = 0x61746164;

    private const int FileHeader = 12;
    private const int ChunkHeader = 8;
    private const int ShortestFormat = 16;
    private const int SubformatAt = 24;
    private const int MaxChunks = 64;
    private const int Pcm = 1;
    private const int Extensible = 0xFFFE;
    private const int MaxSampleRate = 384_000;
    private const string Damaged = "it is damaged or cut short";

    public readonly string Path = path;

    public int SampleRate { get; private set; }

    public int Channels { get; private set; }

    /// <summary>1 or 2.</summary>
    public int BytesPerSample { get; private set; }

    public int Start { get; private set; }

    /// <summary>Where the last whole frame ends.</summary>
    public int End { get; private set; }

    public int BytesPerSecond => SampleRate * Channels * BytesPerSample;

    /// <returns>Null, or why the file cannot be played.</returns>
    public string? ReadHeader(Card card)
    {
        if (!card.Exists(Path))
        {
            return "it is not on the card";
        }

        byte[] block = card.Block;
        if (card.Read(Path, 0, block, 0, FileHeader) < FileHeader
            || BitConverter.ToInt32(block, 0) != Riff || BitConverter.ToInt32(block, 8) != Wave)
        {
            return NotWav;
        }

        int length = card.Length(Path);
        int at = FileHeader;
        for (int chunk = 0; chunk < MaxChunks && at <= length - ChunkHeader; chunk++)
        {
            card.Read(Path, at, block, 0, ChunkHeader + SubformatAt + 2);
            int name = BitConverter.ToInt32(block, 0);
            int size = BitConverter.ToInt32(block, 4);
            at += ChunkHeader;

            // A recorder that was cut off, or wrote to a pipe, leaves a size beyond the end.
            size = size < 0 || size > length - at ? length - at : size;
            if (name == DataChunk)
            {
                return TakeSamples(at, size);
            }

            if (name == FormatChunk && ReadFormat(block, size) is { } fault)
            {
                return fault;
            }

            at += size == length - at ? size : size + (size & 1);
        }

        return Damaged;
    }

    private static int Word(byte[] block, int at) => block[ChunkHeader + at] | (block[ChunkHeader + at + 1] << 8);

    private string? ReadFormat(byte[] block, int size)
    {
        int encoding = Word(block, 0) == Extensible && size > SubformatAt ? Word(block, SubformatAt) : Word(block, 0);
        int bits = Word(block, 14);
        Channels = Word(block, 2);
        SampleRate = BitConverter.ToInt32(block, ChunkHeader + 4);
        BytesPerSample = bits / 8;
        if (size < ShortestFormat || SampleRate is <= 0 or > MaxSampleRate)
        {
            return Damaged;
        }

        if (encoding != Pcm || bits is not (8 or 16))
        {
            return "only 8-bit and 16-bit PCM are supported";
        }

        return Channels is 1 or 2 ? null : "only mono and stereo are supported";
    }

    private string? TakeSamples(int at, int size)
    {
        if (Channels == 0)
        {
            return Damaged;
        }

        Start = at;
        End = at + size - (size % (Channels * BytesPerSample));
        return End > Start ? null : "it holds no sound";
    }
}
