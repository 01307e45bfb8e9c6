using System;

namespace Goban.Music;

/// <summary>The work done on every sample, in place. The device has no native volume control, so each operation here counts.</summary>
internal static class Samples
{
    /// <summary>The gain that changes nothing.</summary>
    public const int FullGain = 256;

    /// <summary>Returns the gain for a volume from 0 to 100. It rises with the square, so that the steps sound even.</summary>
    public static int Gain(int volume) => ((volume * volume * FullGain) + 9_999) / 10_000;

    /// <summary>Scales 16-bit samples. Full volume and silence need no loop.</summary>
    public static void Scale(byte[] bytes, int count, int gain)
    {
        if (gain == 0)
        {
            Array.Clear(bytes, 0, count);
        }
        else if (gain != FullGain)
        {
            int high = count - 1;
            while (high > 0)
            {
                int low = high - 1;
                int scaled = (((sbyte)bytes[high] << 8) | bytes[low]) * gain;
                bytes[low] = (byte)(scaled >> 8);
                bytes[high] = (byte)(scaled >> 16);
                high = low - 1;
            }
        }
    }

    /// <summary>Turns unsigned 8-bit samples into scaled 16-bit ones, which take twice the room.</summary>
    public static void Widen(byte[] bytes, int count, int gain)
    {
        int to = count * 2;
        while (to > 0)
        {
            int scaled = (bytes[--count] - 128) * gain;
            bytes[--to] = (byte)(scaled >> 8);
            bytes[--to] = (byte)scaled;
        }
    }
}
