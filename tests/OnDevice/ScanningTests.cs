using Goban.Tests.OnDevice.Fixtures;
using Goban.Ui;
using nanoFramework.TestFramework;

namespace Goban.Tests.OnDevice;

[TestClass]
public static class ScanningTests
{
    [TestMethod]
    public static void Escapes_accents_and_variations_are_read()
    {
        Snapshot state = Handheld.Opening(Samples.Review).Do("forward").State;

        Assert.AreEqual("Café opening: a ] and a \\.", state.Comment);
        Assert.AreEqual(2, state.Children);
        Assert.AreEqual(3, state.Marks.Length);
    }

    [TestMethod]
    public static void A_compressed_list_fills_a_rectangular_board()
    {
        Snapshot state = Handheld.Opening("(;SZ[52:3]AB[aa:Zb]AW[Zc])").State;

        Assert.AreEqual(104, state.Black.Length);
        Assert.AreEqual("Zc", state.White[0]);
    }

    [TestMethod]
    public static void A_second_byte_that_looks_like_a_backslash_is_not_syntax() =>
        Assert.AreEqual(1, Handheld.Opening("(;CA[Shift_JIS]C[\u0095\\];B[aa])").Do("end").State.Move);

    [TestMethod]
    public static void Cyrillic_without_a_charset_is_recognized() =>
        Assert.AreEqual("хороший ход черных", Handheld.Opening("(;C[\u00F5\u00EE\u00F0\u00EE\u00F8\u00E8\u00E9 \u00F5\u00EE\u00E4 \u00F7\u00E5\u00F0\u00ED\u00FB\u00F5])").State.Comment);

    [TestMethod]
    public static void Utf16_is_converted()
    {
        byte[] narrow = Samples.Bytes("\u00FF(;C[\u00E9];B[aa])");
        var wide = new byte[2 * narrow.Length];
        for (int i = 0; i < narrow.Length; i++)
        {
            wide[2 * i] = narrow[i];
        }

        wide[1] = 0xFE;

        Assert.AreEqual("é", Handheld.Opening(wide).State.Comment);
    }

    [TestMethod]
    public static void A_foreign_game_with_an_accent_in_its_name_saves_beside_itself()
    {
        byte[] gib = Samples.Bytes("\\HS\n\\HE\n\\GS\n2 1 0\n0 0 &4\nINI 0 1 0 &4\nSTO 0 2 1 15 3\nSTO 0 3 2 3 15\n\\GE\n");

        Handheld handheld = Handheld.Opening(gib, "/sgf/été/café.gib").Do("menu").Choose("Save");

        Assert.Contains(";B[pd]", Samples.Text(handheld.Card["/sgf/été/café.sgf"]));
    }

    [TestMethod]
    public static void A_damaged_collection_opens_as_far_as_it_can_be_read()
    {
        Handheld handheld = Handheld.Opening("mail text\n(;B[aa];W[bb])\n(;B[cc];W[d").Wait(100).Do("end");

        Assert.AreEqual(2, handheld.State.Games);
        Assert.AreEqual(2, handheld.State.Move);
        Assert.Contains("line 3", handheld.Notices.ToLower());
    }
}
