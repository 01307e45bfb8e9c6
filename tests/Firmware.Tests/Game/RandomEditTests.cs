namespace Goban.Tests.Game;

public class RandomEditTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Random_edits_agree_with_a_model_through_saves_and_power_cuts(int seed)
    {
        var (editor, _) = Start(seed);

        for (int round = 0; round < 6; round++)
        {
            Repeat(60, editor.Step);
            if (round % 2 == 0)
            {
                editor.Sitting = editor.Sitting.Wait(2).PowerCycle();
                editor.AssertSameNode();
            }

            if (round > 3)
            {
                Assert.Equal(editor.Tree.ToString(), ModelNode.Parse(editor.Sitting.Saved()).ToString());
            }
        }

        string saved = editor.Sitting.Saved();
        var reopened = new RandomEditor(Sitting.Open(saved, Sitting.TinyPools), saved, new Random(seed));
        Repeat(60, reopened.Step);
        Assert.Equal(reopened.Tree.ToString(), ModelNode.Parse(reopened.Sitting.Saved()).ToString());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Random_edits_and_as_many_undos_restore_the_file_byte_for_byte(int seed)
    {
        var (editor, original) = Start(seed);
        while (editor.Undoable < 110)
        {
            editor.Step();
        }

        Assert.NotEqual(original, editor.Sitting.Saved());

        Repeat(editor.Undoable, editor.Undo);

        Assert.Equal(original, editor.Sitting.Saved());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Undone_edits_leave_no_trace_beside_one_that_stays(int seed)
    {
        var (editor, original) = Start(seed);
        editor.Sitting.Session.Texts.SetInfo(Goban.Sgf.Property.PB, "Black");
        string edited = original.Insert(original.IndexOf("SZ[9]", StringComparison.Ordinal) + 5, "PB[Black]");
        editor = new RandomEditor(editor.Sitting, edited, new Random(seed));
        while (editor.Undoable < 30)
        {
            editor.Step();
        }

        Repeat(editor.Undoable, editor.Undo);

        Assert.Equal(edited, editor.Sitting.Saved());
    }

    private static (RandomEditor Editor, string Sgf) Start(int seed)
    {
        var random = new Random(seed);
        string sgf = string.Concat(Enumerable.Range(0, 1 + (seed % 3)).Select(_ => ModelNode.Generate(random, 250)));
        return (new RandomEditor(Sitting.Open(sgf, Sitting.TinyPools), sgf, random), sgf);
    }

    private static void Repeat(int times, Action action)
    {
        for (int i = 0; i < times; i++)
        {
            action();
        }
    }
}
