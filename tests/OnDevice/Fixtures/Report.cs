using Goban.Esp32.Storage;
using nanoFramework.TestFramework;

namespace Goban.Tests.OnDevice.Fixtures;

/// <summary>Prints values that no test can know beforehand. <c>build.ps1 test-device</c> fails unless nanoCLR's equal .NET's.</summary>
internal static class Report
{
    public static void Value(string name, int value) =>
        OutputHelper.WriteLine("Value," + name + (Handheld.AreFull ? " when full," : ",") + value.ToString("X8"));

    public static void Bytes(string name, byte[] bytes) => Value(name + " (" + bytes.Length + " bytes)", Checksum(0, bytes));

    public static int Checksum(int crc, byte[] bytes)
    {
        const int Block = 4096;
        var checksum = new NativeChecksum();
        var block = new byte[Block];
        for (int at = 0; at < bytes.Length; at += Block)
        {
            int count = bytes.Length - at < Block ? bytes.Length - at : Block;
            System.Array.Copy(bytes, at, block, 0, count);
            crc = checksum.Crc32(crc, block, 0, count);
        }

        return crc;
    }

    public static int Mix(int hash, int value) => (hash * 31) + value;

    public static int Mix(int hash, string text)
    {
        foreach (char character in text.ToCharArray())
        {
            hash = Mix(hash, character);
        }

        return Mix(hash, text.Length);
    }
}
