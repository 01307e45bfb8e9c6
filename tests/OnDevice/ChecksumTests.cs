using Goban.Esp32.Storage;
using Goban.Tests.OnDevice.Fixtures;
using nanoFramework.TestFramework;

namespace Goban.Tests.OnDevice;

[TestClass]
public static class ChecksumTests
{
    private const int CheckValue = unchecked((int)0xCBF43926);

    [TestMethod]
    public static void The_checksum_continues_from_any_split_and_leaves_the_bytes_alone()
    {
        var checksum = new NativeChecksum();
        byte[] bytes = Samples.Bytes("123456789");
        for (int split = 0; split <= bytes.Length; split++)
        {
            Assert.AreEqual(CheckValue, checksum.Crc32(checksum.Crc32(0, bytes, 0, split), bytes, split, bytes.Length - split));
        }

        Assert.AreEqual("123456789", Samples.Text(bytes));
    }

    [TestMethod]
    public static void The_checksum_is_a_signed_number() =>
        Assert.IsTrue(new NativeChecksum().Crc32(0, Samples.Bytes("123456789"), 0, 9) >> 28 == -4);
}
