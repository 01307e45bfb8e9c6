namespace System.IO.Hashing;

/// <summary>Test double of nanoFramework.System.IO.Hashing, as the ESP32 implements it.</summary>
internal static class Crc32
{
    public static uint HashToUInt32(SpanByte source)
    {
        if (source.Start > short.MaxValue || source.Length > short.MaxValue)
        {
            throw new ArgumentException("The firmware keeps the offset and the length in 16 bits.");
        }

        uint crc = uint.MaxValue;
        for (int i = 0; i < source.Length; i++)
        {
            crc ^= source[i];
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ 0xEDB88320;
            }
        }

        return ~crc;
    }
}
