using Goban.Platform;

namespace Goban.Simulator.Hardware;

/// <summary>CRC-32 by the table method. .NET's own cannot continue from a given value.</summary>
internal sealed class Checksum : IChecksum
{
    private const uint Polynomial = 0xEDB88320;

    private static readonly uint[] Remainders = MakeRemainders();

    public int Crc32(int crc, byte[] bytes, int offset, int count)
    {
        uint remainder = ~(uint)crc;
        for (int at = offset; at < offset + count; at++)
        {
            remainder = Remainders[(byte)(remainder ^ bytes[at])] ^ (remainder >> 8);
        }

        return (int)~remainder;
    }

    private static uint[] MakeRemainders()
    {
        uint[] remainders = new uint[256];
        for (uint value = 0; value < remainders.Length; value++)
        {
            uint remainder = value;
            for (int bit = 0; bit < 8; bit++)
            {
                remainder = (remainder >> 1) ^ ((remainder & 1) * Polynomial);
            }

            remainders[value] = remainder;
        }

        return remainders;
    }
}
