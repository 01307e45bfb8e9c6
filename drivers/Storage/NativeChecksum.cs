using System;
using Goban.Platform;
using Hasher = System.IO.Hashing.Crc32;

namespace Goban.Esp32.Storage;

/// <summary>CRC-32 from the chip's ROM, which takes offsets and counts of up to 32,767.</summary>
internal sealed class NativeChecksum : IChecksum
{
    private const int Polynomial = unchecked((int)0xEDB88320);

    private readonly int[] _result = new int[1];

    public int Crc32(int crc, byte[] bytes, int offset, int count)
    {
        if (count < 4)
        {
            return BitByBit(crc, bytes, offset, count);
        }

        // The library can only start afresh. A fresh CRC of bytes whose first four are XORed with an earlier CRC is
        // the same as that CRC continued, so they are changed for the call and changed back.
        Fold(crc, bytes, offset);
        uint result = Hasher.HashToUInt32(new SpanByte(bytes, offset, count));
        Fold(crc, bytes, offset);

        // nanoCLR keeps a value unsigned through a cast. It takes the type of an array's element when stored there.
        _result[0] = (int)result;
        return _result[0];
    }

    private static void Fold(int crc, byte[] bytes, int at)
    {
        bytes[at] ^= (byte)crc;
        bytes[at + 1] ^= (byte)(crc >> 8);
        bytes[at + 2] ^= (byte)(crc >> 16);
        bytes[at + 3] ^= (byte)(crc >> 24);
    }

    private static int BitByBit(int crc, byte[] bytes, int offset, int count)
    {
        int state = ~crc;
        for (int i = 0; i < count; i++)
        {
            state ^= bytes[offset + i];
            for (int bit = 0; bit < 8; bit++)
            {
                state = (state >>> 1) ^ (-(state & 1) & Polynomial);
            }
        }

        return ~state;
    }
}
