namespace Goban.Platform;

/// <summary>What tells one file's contents from another's on a card without timestamps.</summary>
internal sealed class Signature(int length, int crc)
{
    public int Length { get; } = length;

    public int Crc { get; } = crc;

    public bool Matches(Signature? other) => other != null && other.Length == Length && other.Crc == Crc;
}
