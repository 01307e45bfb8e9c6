using Goban.Esp32;
using Goban.Tests.OnDevice.Fixtures;
using Goban.Ui;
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

    [TestMethod]
    public static void Random_buttons_never_lose_the_board_in_colour() => PressAtRandom(Keymaps.odroid_go, seed: 1);

    [TestMethod]
    public static void Random_buttons_never_lose_the_board_in_one_bit() => PressAtRandom(Keymaps.sansa_clip, seed: 2);

    /// <summary>Reaches screens that no script names, so that the two runtimes are compared there too.</summary>
    private static void PressAtRandom(string keymap, int seed)
    {
        var dice = new Dice(seed);
        Handheld handheld = Handheld.Opening(Samples.Review, keymap);
        int buttons = handheld.Keymap.ButtonNames().Length;
        int seen = 0;
        for (int press = 1; press <= 600; press++)
        {
            handheld.Hold(1 << dice.Below(buttons), dice.Below(6) == 0 ? 700 : 50).Hold(0, 50);
            handheld = handheld.Plugin.IsRunning ? handheld : new Handheld(handheld.Card, keymap);
            Snapshot state = handheld.State;
            seen = Report.Mix(Report.Mix(Report.Mix(seen, state.Title), state.Cursor), press % 20 == 0 ? handheld.LcdChecksum() : state.Move);
        }

        Snapshot last = handheld.Wait(2000).State;
        Snapshot resumed = new Handheld(handheld.Card, keymap).State;
        Assert.AreEqual(last.Move, resumed.Move);
        Assert.AreEqual(last.Black.Length, resumed.Black.Length);
        Report.Value("screens of random presses on " + handheld.Keymap.Name, seen);
        Report.Value("card after random presses on " + handheld.Keymap.Name, handheld.Card.Checksum());
    }
}
