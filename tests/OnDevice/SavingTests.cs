using Goban.Tests.OnDevice.Fixtures;
using Goban.Ui;
using nanoFramework.TestFramework;

namespace Goban.Tests.OnDevice;

[TestClass]
public static class SavingTests
{
    [TestMethod]
    public static void An_unedited_file_saves_byte_for_byte()
    {
        Handheld handheld = Handheld.Opening(Samples.Review).Do("end menu").Choose("Save As").Type("/sgf/copy.sgf");

        Assert.AreEqual(Samples.Review, Samples.Text(handheld.Card["/sgf/copy.sgf"]));
    }

    [TestMethod]
    public static void A_typed_comment_stays_text_and_changes_only_its_node()
    {
        Handheld handheld = Handheld.Opening("(;CA[UTF-8] XX[1] ;B[aa] ;W[bb])").Do("forward context").Choose("Add/Edit Comment").Type("é]\\");

        handheld.Do("menu").Choose("Save");

        string saved = Samples.Text(handheld.Card[Handheld.Game]);
        Assert.Contains("C[\u00C3\u00A9\\]\\\\]", saved);
        Assert.IsTrue(saved.StartsWith("(;CA[UTF-8] XX[1] ;B[aa]") && saved.EndsWith(";W[bb])"), saved);
    }

    [TestMethod]
    public static void A_power_cut_keeps_the_file_the_node_the_cursor_and_the_unsaved_moves()
    {
        Handheld before = Handheld.Opening(Samples.Review).Do("forward").Play("aa").Play("hb").Do("back").Wait(2000);

        var after = new Handheld(before.Card);

        Snapshot state = after.State;
        Assert.AreEqual(Handheld.Game, state.File);
        Assert.AreEqual("hb", state.Cursor);
        Assert.AreEqual("aa", state.White[0]);
        Assert.IsTrue(state.Unsaved);
        Assert.AreEqual(3, after.Do("end").State.Move);
        Assert.AreEqual(Samples.Review, Samples.Text(after.Card[Handheld.Game]));
    }
}
