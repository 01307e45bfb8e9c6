using Goban.Esp32;
using Goban.Tests.OnDevice.Fixtures;
using nanoFramework.TestFramework;

namespace Goban.Tests.OnDevice;

[TestClass]
public static class RenderingTests
{
    private const int NoticesGone = 10_000;

    [TestMethod]
    public static void Stepping_there_and_back_restores_the_picture_in_colour() => StepThereAndBack(Keymaps.odroid_go);

    [TestMethod]
    public static void Stepping_there_and_back_restores_the_picture_in_grey() => StepThereAndBack(Keymaps.ipod_4g);

    [TestMethod]
    public static void Stepping_there_and_back_restores_the_picture_in_one_bit() => StepThereAndBack(Keymaps.recorder);

    private static void StepThereAndBack(string keymap)
    {
        Handheld handheld = Handheld.Opening(Samples.Review, keymap).Do("forward").Wait(NoticesGone);
        int first = handheld.LcdChecksum();
        int seen = first;
        for (int step = 0; step < 4; step++)
        {
            seen = Report.Mix(seen, handheld.Do("forward").LcdChecksum());
            Assert.IsFalse(first == handheld.LcdChecksum());
        }

        Assert.AreEqual(first, handheld.Do("back back back back").Wait(NoticesGone).LcdChecksum());
        Report.Value("LCDs of " + handheld.Keymap.Name, seen);
    }
}
