using Goban.Platform;
using Xunit.Abstractions;

namespace Goban.Tests.Game;

/// <summary>Cuts the power at every storage operation of a sitting, and again at every one of the power-on that follows.</summary>
/// <remarks>A sitting on a file of several slices is cut once only, since cutting twice takes long.</remarks>
public partial class PowerCutTests(ITestOutputHelper output)
{
    private const int Never = -1;
    private const string Other = "/sgf/other.sgf";
    private const string OtherGame = "(;SZ[9]C[other];B[ee])";

    private const string Small = "(;SZ[9]C[small];B[cc];W[gg])\n";

    private static readonly Dictionary<string, Action<Sitting>[]> Scripts = new()
    {
        ["edit and autosave"] = [s => s.Play("aa"), s => s.SetComment("one"), s => s.Autosave(), s => s.Play("bb"), s => s.Autosave()],
        ["save twice"] = [s => s.Play("aa"), s => s.Session.Save(), s => s.Play("bb"), s => s.Session.Save()],
        ["save as over a file"] = [s => s.Play("aa"), s => s.Session.SaveAs(Other), s => s.Session.Moves.Undo()],
        ["save as a new file"] = [s => s.Play("aa"), s => s.Session.SaveAs("/sgf/new/game.sgf")],
        ["new"] = [s => s.Play("aa"), s => s.Session.New(new(13, 13, 2, 1)), s => s.Play("bb"), s => s.Autosave(), s => s.Session.New(new(9, 9, 0, 13))],
        ["open"] = [s => s.Play("aa"), s => s.Session.Open(Other), s => s.Play("bb"), s => s.Session.Open(Sitting.File)],
        ["quit"] = [s => s.Play("aa"), s => s.Session.Suspend()],
    };

    public static TheoryData<string, bool> Sittings
    {
        get
        {
            var sittings = new TheoryData<string, bool> { { "save twice", true } };
            Scripts.Keys.ToList().ForEach(name => sittings.Add(name, false));
            return sittings;
        }
    }

    private static string Large => $"(;SZ[9]C[large];B[cc];W[gg](;B[hh]ZZ[{new string('z', 34_000)}])(;B[ii]))\n";

    [Theory]
    [MemberData(nameof(Sittings))]
    public void No_cut_tears_a_file_or_loses_an_edit_older_than_two_seconds(string script, bool large)
    {
        Sitting Start() => Sitting.Open(large ? Large : Small).With(Other, OtherGame).Wait(2);
        Action<Sitting>[] steps = Scripts[script];

        // An uncut sitting shows what may be found after each step.
        Sitting whole = Start();
        List<Moment> moments = [new Moment(whole)];
        int first = whole.Card.Operations;
        foreach (Action<Sitting> step in steps)
        {
            step(whole);
            moments.Add(new Moment(whole.Wait(2)));
        }

        int cuts = 0;
        HashSet<string> seen = [];
        for (int operation = 0; operation < whole.Card.Operations - first; operation++)
        {
            Sitting sitting = Start();
            sitting.Card.CutPowerAfter(operation, seed: operation);
            int done = steps.TakeWhile(step => Survives(sitting, step)).Count();
            Assert.Empty(sitting.Card.Misuses);
            TestCard card = sitting.Card.PowerCycle();
            if (seen.Add($"{done} {Fingerprint(card)}"))
            {
                Moment before = moments[done];
                Moment after = moments[Math.Min(done + 1, steps.Length)];
                CheckCopies(card, before, after, $"cut {operation}");
                cuts += Recover(card, cutAgain: !large, (found, second) => Check(new Moment(found), before, after, $"cut {operation}, then {second}"));
            }
        }

        output.WriteLine($"{cuts} cut points");
    }

    private static bool Survives(Sitting sitting, Action<Sitting> step)
    {
        try
        {
            step(sitting);
            sitting.Wait(2);
        }
        catch (CardException)
        {
            Assert.False(sitting.Card.HasPower);
        }

        return sitting.Card.HasPower;
    }

    // Most operations only read, and cuts that leave the same card need checking once.
    private static string Fingerprint(TestCard card) =>
        string.Join(' ', card.Paths.Select(path => $"{path}={Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(card[path]))}"));

    // Even before any recovery, a computer finds a whole copy of each file.
    private static void CheckCopies(TestCard card, Moment before, Moment after, string cut)
    {
        foreach (var (path, text) in before.Files.Where(file => file.Key != Sitting.Default))
        {
            Assert.True(card.Paths.Any(any => card.Text(any) == text || card.Text(any) == after.Files[path]), $"{cut}: no whole copy of {path}");
        }
    }

    /// <summary>Switches on with a cut at each operation in turn, and checks what the next whole power-on finds.</summary>
    /// <returns>The number of cuts.</returns>
    private static int Recover(TestCard card, bool cutAgain, Action<Sitting, int> check)
    {
        HashSet<string> seen = [];
        for (int operation = 0; ; operation++)
        {
            TestCard again = card.PowerCycle();
            again.CutPowerAfter(cutAgain ? operation : Never, seed: operation);
            var recovery = new Sitting(again);
            bool wasCut = !again.HasPower;
            again.CutPowerAfter(Never, seed: 0);
            if (!wasCut || seen.Add(Fingerprint(again)))
            {
                check(wasCut ? recovery.PowerCycle() : recovery, operation);
            }

            if (!wasCut)
            {
                return operation + 1;
            }
        }
    }

    private static void Check(Moment found, Moment before, Moment after, string cut)
    {
        Assert.True(found.Game == before.Game || found.Game == after.Game, $"{cut}: the game is {found.Game}");
        foreach (string path in before.Files.Keys.Concat(found.Files.Keys))
        {
            string? text = found.Files.GetValueOrDefault(path);
            Assert.True(text == before.Files.GetValueOrDefault(path) || text == after.Files.GetValueOrDefault(path), $"{cut}: {path} holds {text}");
        }

        // What a step keeps in the recovered folder is there once the step has had its effect.
        bool hasEffect = found.Game != before.Game;
        Assert.True(found.Kept.IsSupersetOf(hasEffect ? after.Kept : before.Kept), $"{cut}: work was not kept");
    }

    /// <summary>What the player has: the open game with its place, the files, and the recovered folder.</summary>
    private sealed class Moment
    {
        public Moment(Sitting sitting)
        {
            TestCard card = sitting.Card;
            Files = card.Paths.Where(path => !path.Contains("/.goban/") && !path.Contains("/recovered/")).ToDictionary(path => path, card.Text);
            Kept = [.. sitting.Recovered.Select(card.Text)];
            Game = $"{sitting.Session.Path} {sitting.Session.Unsaved} {sitting.Position.Board.Width} {sitting.Position.Depth} {sitting.Black}/{sitting.White} {sitting.Comment}";
        }

        public string Game { get; }

        public Dictionary<string, string> Files { get; }

        public HashSet<string> Kept { get; }
    }
}
