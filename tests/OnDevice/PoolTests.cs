using Goban.Tests.OnDevice.Fixtures;
using nanoFramework.TestFramework;

namespace Goban.Tests.OnDevice;

[TestClass]
public static class PoolTests
{
    // 12,282 moves, far more than any pool holds.
    private const int Depth = 11;

    [TestMethod]
    public static void Random_walks_through_a_large_tree_reach_the_nodes_that_they_name()
    {
        Handheld handheld = Handheld.Opening(Samples.Tree(Depth)).Wait(100);
        var dice = new Dice(1);
        for (int walk = 0; walk < 12; walk++)
        {
            string path = "";
            handheld.Do("start");
            while (path.Length < Depth)
            {
                // A fork remembers which of its two variations was taken last.
                path += dice.Below(2);
                Assert.AreEqual(path, (handheld.Do("forward").State.Comment == path ? handheld : handheld.Do("next-variation")).State.Comment);
                handheld.Do("forward forward");
            }
        }
    }

    [TestMethod]
    public static void Edits_and_as_many_undos_restore_a_large_file()
    {
        const int Edits = 60;
        byte[] original = Samples.Tree(Depth - 2);
        Handheld handheld = Handheld.Opening(original).Do("end");
        for (int edit = 0; edit < Edits; edit++)
        {
            handheld.Do("context").Choose("Pass");
        }

        Assert.AreEqual((3 * (Depth - 2)) + Edits, handheld.State.Move);
        for (int edit = 0; edit < Edits; edit++)
        {
            handheld.Do("undo");
        }

        handheld.Do("menu").Choose("Save");
        Assert.AreEqual(Report.Checksum(0, original), Report.Checksum(0, handheld.Card[Handheld.Game]));
    }
}
