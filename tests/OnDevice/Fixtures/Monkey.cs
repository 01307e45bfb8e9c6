using Goban.Ui;
using nanoFramework.TestFramework;

namespace Goban.Tests.OnDevice.Fixtures;

/// <summary>Uses a device at random: buttons, menus, typing, files of every kind, pauses and power cuts.</summary>
internal sealed class Monkey(string keymap, int seed)
{
    private const int ActsPerPicture = 10;

    private readonly Dice _dice = new(seed);
    private readonly string[] _actions = "play forward forward forward back next-variation undo redo start end pass read-comment zoom-in zoom-out".Split(' ');
    private readonly string[] _texts = "7|9x13|52|6.5|é碁]\\|ход|あい|B+R|/sgf/été.sgf|some words - and more/less of them, to fill more than a line of the widest screen".Split('|');
    private readonly string[] _paths = SampleCard.Paths();
    private int _acts;

    public Handheld Handheld { get; private set; } = new(SampleCard.Make(), keymap);

    /// <summary>A checksum of every state so far, and of some of the pictures.</summary>
    public int Seen { get; private set; }

    public void Act()
    {
        Snapshot state = Handheld.State;
        Seen = Report.Mix(Report.Mix(Report.Mix(Seen, state.Title + state.Cursor + state.Notice + state.Text + state.Verdict + state.Score), state.Comment), state.Move);
        foreach (string detail in state.Details)
        {
            Seen = Report.Mix(Seen, detail);
        }

        Act(state, Handheld.Plugin.Remote, _dice.Below(100));
        Handheld.Wait(50);
        Handheld = Handheld.Plugin.IsRunning ? Handheld : new Handheld(Handheld.Card, keymap);
        if (++_acts % ActsPerPicture == 0)
        {
            Handheld.Rest();
            Seen = Report.Mix(Seen, Handheld.LcdChecksum());
        }
    }

    public void CutPower()
    {
        Snapshot before = Handheld.Wait(2000).State;
        Handheld = new Handheld(Handheld.Card, keymap);
        Snapshot after = Handheld.State;
        Assert.AreEqual(before.File + before.Move + string.Concat(before.Black), after.File + after.Move + string.Concat(after.Black));
    }

    // A refusal is as good an outcome as any, so none is looked at.
    private void Act(Snapshot state, RemoteControl remote, int luck)
    {
        if (state.Title == "Idle Autosave Time")
        {
            // With autosave off, a power cut may lose edits.
            remote.Do("cancel");
        }
        else if (luck < 1)
        {
            CutPower();
        }
        else if (luck < 4)
        {
            remote.Open(Any(_paths));
        }
        else if (luck < 6)
        {
            Handheld.Wait(luck == 4 ? 1500 : 31_000);
        }
        else if (luck < 35)
        {
            Handheld.Hold(1 << _dice.Below(Handheld.Keymap.ButtonNames().Length), _dice.Below(6) == 0 ? 700 : 50).Hold(0, 50);
        }
        else if (remote.IsTyping)
        {
            remote.Type(Any(_texts));
        }
        else if (state.Screen != "board")
        {
            // Device Check shows how much memory there is.
            string item = state.Items.Length == 0 || luck < 45 ? "" : Any(state.Items);
            _ = item is "" or "Device Check" ? remote.Do("menu") : remote.Choose(item);
        }
        else if (luck < 60)
        {
            remote.Do(luck < 45 ? "context" : "menu");
        }
        else if (luck < 78)
        {
            remote.Cursor(_dice.Point(luck < 70 ? 3 : 9));
            remote.Do("play");
        }
        else
        {
            remote.Do(Any(_actions));
        }
    }

    private string Any(string[] choices) => choices[_dice.Below(choices.Length)];
}
