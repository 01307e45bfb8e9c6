namespace Goban.Platform;

/// <summary>CRC-32, which is a port because it is native on the device and too slow when interpreted.</summary>
public interface IChecksum
{
    /// <summary>Continues the CRC-32 (as in zlib) <paramref name="crc"/>, which is 0 at the start, over more bytes.</summary>
    int Crc32(int crc, byte[] bytes, int offset, int count);
}
