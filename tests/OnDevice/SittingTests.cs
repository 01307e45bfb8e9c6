using Goban.Tests.OnDevice.Fixtures;
using nanoFramework.TestFramework;

namespace Goban.Tests.OnDevice;

[TestClass]
public static class SittingTests
{
    private const string Autosave = "/sgf/gbn_def.sgf";

    [TestMethod]
    public static void Open_walk_edit_autosave_restart_and_save()
    {
        Handheld handheld = Handheld.Opening(Samples.Review).Do("forward forward next-variation forward next-variation").Play("ch").Play("bg");
        handheld.Do("context").Choose("Triangle Mode").Play("ee").Do("context").Choose("Play Mode");
        handheld.Do("context").Choose("Add/Edit Comment").Type("Très bien: [a]").Wait(35_000);
        Assert.Contains("W[ch]", Samples.Text(handheld.Card[Autosave]));
        Report.Bytes("sitting: autosave", handheld.Card[Autosave]);
        Report.Value("sitting: LCD before the cut", handheld.LcdChecksum());

        handheld = new Handheld(handheld.Card);
        Assert.AreEqual(5, handheld.State.Move);
        Assert.AreEqual("Très bien: [a]", handheld.State.Comment);
        Report.Value("sitting: LCD after the restart", handheld.LcdChecksum());

        byte[] autosaved = handheld.Card[Autosave];
        handheld.Do("menu").Choose("Save");
        Assert.AreEqual(Samples.Text(autosaved), Samples.Text(handheld.Card[Handheld.Game]));
        Report.Bytes("sitting: saved", handheld.Card[Handheld.Game]);
        Report.Value("sitting: whole card", handheld.Card.Checksum());
    }
}
