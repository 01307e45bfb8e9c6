using Goban.Platform;

namespace Goban.Tests.Support;

/// <summary>CRC-32 by the table method. .NET's own cannot continue from a given value.</summary>
internal sealed class TestChecksum : IChecksum
{
    private static readonly uint[] Table = [.. Enumerable.Range(0, 256).Select(n =>
        Enumerable.Range(0, 8).Aggregate((uint)n, (crc, _) => (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ 0xEDB88320))];

    public int Crc32(int crc, byte[] bytes, int offset, int count)
    {
        uint value = ~(uint)crc;
        foreach (byte next in bytes.AsSpan(offset, count))
        {
            value = Table[(byte)(value ^ next)] ^ (value >> 8);
        }

        return (int)~value;
    }
}
