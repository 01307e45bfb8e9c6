using Goban.Esp32;
using Goban.Tests.OnDevice.Fixtures;
using nanoFramework.TestFramework;

namespace Goban.Tests.OnDevice;

/// <summary>Reaches screens and states that no script names, so that the two runtimes are compared there too.</summary>
[TestClass]
public static class RandomPressTests
{
    private const int Presses = 1200;

    [TestMethod]
    public static void Random_presses_give_the_same_lean_and_full_in_colour() => Compare(Keymaps.odroid_go, seed: 1);

    [TestMethod]
    public static void Random_presses_give_the_same_lean_and_full_in_grey() => Compare(Keymaps.ipod_4g, seed: 2);

    [TestMethod]
    public static void Random_presses_give_the_same_lean_and_full_in_one_bit() => Compare(Keymaps.sansa_clip, seed: 3);

    private static void Compare(string keymap, int seed)
    {
        int lean = Press(keymap, seed);
        Handheld.AreFull = true;
        try
        {
            Assert.AreEqual(lean, Press(keymap, seed));
        }
        finally
        {
            Handheld.AreFull = false;
        }
    }

    /// <returns>A checksum of what the player saw and saved.</returns>
    private static int Press(string keymap, int seed)
    {
        const int PressesPerReport = 100;
        var monkey = new Monkey(keymap, seed);
        string name = monkey.Handheld.Keymap.Name + " after ";
        for (int press = 1; press <= Presses; press++)
        {
            monkey.Act();
            if (press % PressesPerReport == 0)
            {
                Report.Value("screens of " + name + press, monkey.Seen);
                Report.Value("card of " + name + press, monkey.Handheld.Card.Checksum());
            }
        }

        monkey.CutPower();
        return Report.Mix(monkey.Seen, monkey.Handheld.Card.Checksum(monkey.Handheld.Card.Games()));
    }
}
