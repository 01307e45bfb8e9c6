using Goban.Game;
using Goban.Ui;

namespace Goban.Tests.Game;

/// <summary>Renaming and deleting: each operation is done or not done, whatever stops it and wherever.</summary>
public partial class PowerCutTests
{
    private const string Renamed = "/sgf/a longer name.sgf";

    private static readonly Dictionary<string, (Func<Sitting> Start, Action<FileManager> Change)> Changes = new()
    {
        ["rename another file"] = (() => Editing(Small), files => files.Rename(Other, Renamed)),
        ["rename the open file"] = (() => Editing(Small), files => files.Rename(Sitting.File, Renamed)),
        ["rename a large open file"] = (() => Reading(Large), files => files.Rename(Sitting.File, Renamed)),
        ["change the case of another file"] = (() => Editing(Small), files => files.Rename(Other, "/sgf/OTHER.sgf")),
        ["change the case of the open file"] = (() => Editing(Small), files => files.Rename(Sitting.File, "/sgf/Test.sgf")),
        ["change the case of a large open file"] = (() => Reading(Large), files => files.Rename(Sitting.File, "/sgf/Test.sgf")),
        ["rename the open game's autosave"] = (() => Nameless().Play("bb").Wait(2), files => files.Rename(Sitting.Default, Renamed)),
        ["rename the last game's autosave"] = (SecondNameless, files => files.Rename(Sitting.Default, Renamed)),
        ["delete another file"] = (() => Editing(Small), files => files.Delete(Other)),
        ["delete the open file"] = (() => Editing(Small), files => files.Delete(Sitting.File)),
        ["delete a large open file"] = (() => Reading(Large), files => files.Delete(Sitting.File)),
        ["delete the last game's autosave"] = (SecondNameless, files => files.Delete(Sitting.Default)),
        ["empty the recovered folder"] = (InRecovered, files => files.EmptyRecovered(FolderListing.IsGame)),
    };

    public static TheoryData<string> ChangeNames => [.. Changes.Keys];

    [Theory]
    [MemberData(nameof(ChangeNames))]
    public void No_cut_leaves_a_file_operation_half_done(string name)
    {
        var trial = new Trial(name);
        HashSet<string> seen = [];
        int cuts = 0;
        for (int operation = 0; operation < trial.Operations; operation++)
        {
            Sitting sitting = trial.Run(card => card.CutPowerAfter(operation, seed: operation));
            TestCard card = sitting.Card.PowerCycle();
            if (seen.Add(Fingerprint(card)))
            {
                trial.CheckVisibleCopies(card, $"cut {operation}");
                cuts += Recover(card, cutAgain: !name.Contains("large"), (found, second) => trial.Check(found, $"cut {operation}, then {second}"));
            }
        }

        output.WriteLine($"{trial.Operations} cut points, and {cuts} in their recoveries");
    }

    [Theory]
    [MemberData(nameof(ChangeNames))]
    public void A_card_that_is_pulled_during_a_file_operation_is_put_right_when_it_is_back(string name)
    {
        var trial = new Trial(name);
        for (int operation = 0; operation < trial.Operations; operation++)
        {
            Sitting sitting = trial.Run(card => card.PullOutAfter(operation, seed: operation));
            sitting.Wait(1).Card.PutBack();

            trial.Check(sitting.Wait(8), $"pulled at {operation}");
            trial.Check(sitting.PowerCycle(), $"pulled at {operation}, then switched off");
        }
    }

    [Theory]
    [MemberData(nameof(ChangeNames))]
    public void A_card_that_fills_up_leaves_no_file_operation_half_done(string name)
    {
        var trial = new Trial(name);
        foreach (int room in Enumerable.Range(0, 30).Select(step => (step * 11) + (step > 9 && name.Contains("large") ? Large.Length : 0)))
        {
            Sitting sitting = trial.Run(card => (card.Capacity, card.FailsSilently) = (card.Used + room, room % 2 == 1));

            // The list of recent files may have to wait for room. The files themselves do not.
            trial.CheckFiles(sitting.Wait(1), $"{room} bytes free");
            sitting.Card.Capacity = long.MaxValue;
            trial.Check(sitting.Wait(8), $"{room} bytes free, then more");
            trial.Check(sitting.PowerCycle(), $"{room} bytes free, then switched off");
        }
    }

    private static Sitting Reading(string game)
    {
        Sitting sitting = Sitting.Open(game).With(Other, OtherGame);
        sitting.Go.Forward();
        foreach (string path in new[] { Sitting.File, Other, "/sgf/third.sgf" })
        {
            new RecentFiles(sitting.Access, sitting.Tell).Add(path, [1, 2]);
        }

        return sitting.Wait(2);
    }

    private static Sitting Editing(string game) => Reading(game).Play("aa").Wait(2);

    private static Sitting Nameless() => new Sitting(new TestCard()).Play("aa").Wait(2).Autosave();

    private static Sitting SecondNameless()
    {
        Sitting sitting = Nameless();
        sitting.Session.New(new(9, 9, 0, 13));
        return sitting.Play("cc").Wait(2);
    }

    private static Sitting InRecovered()
    {
        Sitting sitting = Reading(Small).With("/sgf/recovered/a-1.sgf", "(;C[a])").With("/sgf/recovered/b-1.sgf", "(;C[b])").With("/sgf/recovered/c-1.sgf", "(;C[c])");
        sitting.Session.Open("/sgf/recovered/b-1.sgf");
        return sitting.Play("aa").Wait(2);
    }

    /// <summary>One operation, and what the player has before it and after it.</summary>
    private sealed class Trial
    {
        private readonly string _name;
        private readonly Holdings _before;
        private readonly Holdings _after;

        public Trial(string name)
        {
            _name = name;
            _before = new Holdings(Changes[name].Start());
            int first = 0;
            Sitting whole = Run(card => first = card.Operations);
            Operations = whole.Card.Operations - first;
            _after = new Holdings(whole);
            Assert.False(_before.Files == _after.Files && _before.Texts.SetEquals(_after.Texts));
        }

        public int Operations { get; }

        private bool IsRename => !_name.StartsWith("delete", StringComparison.Ordinal) && !IsEmptying;

        private bool IsEmptying => _name.StartsWith("empty", StringComparison.Ordinal);

        public Sitting Run(Action<TestCard> doom)
        {
            Sitting sitting = Changes[_name].Start();
            doom(sitting.Card);
            Changes[_name].Change(sitting.Session.Files);
            Assert.Empty(sitting.Card.Misuses);
            return sitting;
        }

        /// <summary>Even before any recovery, a computer finds each file that is to stay among the player's own.</summary>
        public void CheckVisibleCopies(TestCard card, string cut)
        {
            string[] found = [.. card.Paths.Where(path => !path.Contains("/.goban/")).Select(card.Text)];
            Assert.True(_before.Texts.Intersect(_after.Texts).All(found.Contains), $"{cut}: a file has no whole copy");
        }

        public void CheckFiles(Sitting sitting, string cut) =>
            Assert.True(new[] { _before.Files, _after.Files }.Contains(new Holdings(sitting).Files), $"{cut}: {string.Join(' ', sitting.Card.Paths)}");

        public void Check(Sitting sitting, string cut)
        {
            string notices = sitting.Notices();
            var found = new Holdings(sitting);
            Holdings expected = found.Files == _before.Files && !(IsEmptying && found.Game == _after.Game) ? _before : _after;
            string failure = $"{cut}: {found.Files}\n{found.Game}\n{found.Recent}\n{notices}";
            Assert.True(found.Files == expected.Files, failure);
            Assert.True(found.Recent == expected.Recent, failure);
            Assert.False(notices.Contains("computer") || notices.Contains("no longer"), failure);
            Assert.False(new FileChange(sitting.Access).Load(), failure);

            // Deleting the open file closes the game first, and keeps its edits before that.
            bool isClosed = !IsRename && found.Game == _after.Game;
            Assert.True(found.Game == expected.Game || isClosed, failure);
            Assert.True(found.Texts.IsSupersetOf(isClosed ? _after.Texts : _before.Texts.Intersect(_after.Texts)), failure);
        }
    }

    private sealed class Holdings(Sitting sitting)
    {
        public string Files { get; } = string.Join(", ", new Moment(sitting).Files.Select(file => $"{file.Key} {file.Value.GetHashCode()}"));

        public HashSet<string> Texts { get; } = [.. sitting.Card.Paths.Where(path => !path.Contains("/.goban/")).Select(sitting.Card.Text)];

        public string Game { get; } = $"{new Moment(sitting).Game} {sitting.Session.Game.Document.Overlay.CanUndo}";

        public string Recent { get; } = string.Join(", ", new RecentFiles(sitting.Access, _ => { }).Paths().Texts());
    }
}
