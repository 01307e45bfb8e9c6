namespace Goban.Platform;

/// <summary>The inverse of <c>BitConverter.ToInt32</c>, without the array that <c>GetBytes</c> allocates.</summary>
internal static class Bytes
{
    public static void PutInt(byte[] bytes, int at, int value)
    {
        bytes[at] = (byte)value;
        bytes[at + 1] = (byte)(value >> 8);
        bytes[at + 2] = (byte)(value >> 16);
        bytes[at + 3] = (byte)(value >> 24);
    }
}
