namespace Goban.Import;

/// <summary>Whether a file is UTF-16, and which way round.</summary>
internal enum ByteOrder
{
    None,
    LittleEndian,
    BigEndian,
}
