using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using Goban.Game;
using Goban.Platform;

namespace Goban.Tests.Game;

/// <summary>
/// Seeded sequences of all that can happen to files, against a model of what the player may still expect to open.
/// Each version of each game has a comment of its own on its first node, by which it is known wherever it lies.
/// </summary>
public partial class KeptWorkModelTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 8)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void What_the_player_saved_brought_or_left_unsaved_can_still_be_opened(int batch)
    {
        int runs = int.TryParse(Environment.GetEnvironmentVariable("GOBAN_MODEL_RUNS"), out int count) ? count : 40;
        for (int run = 0; run < runs; run++)
        {
            new Story((run * 8) + batch).Tell(steps: 60);
        }
    }

    [GeneratedRegex(@"C\[(v\d{4})\]")]
    private static partial Regex VersionName();

    [GeneratedRegex(@"C\[v\d*$")]
    private static partial Regex CutOffName();

    private sealed class Story
    {
        private const string Ending = ";B[ii]N[end]";
        private static readonly string[] Paths = [Sitting.Default, "/sgf/a.sgf", "/sgf/b.sgf"];

        private readonly int _seed;
        private readonly Random _random;
        private readonly List<string> _log = [];
        private readonly ConditionalWeakTable<byte[], GameFile> _files = [];

        /// <summary>The versions that must lie in some file.</summary>
        private readonly HashSet<string> _owed = [];

        /// <summary>The versions that may be without the rest of their game, because that was never there or was taken away.</summary>
        private readonly HashSet<string> _partial = [];

        /// <summary>What the board has shown since the last moment that a power cut must not undo, and whether each was work.</summary>
        private readonly Dictionary<string, bool> _recent = [];

        /// <summary>What the player last opened or saved as this game, and so replaces on purpose by Save.</summary>
        private readonly HashSet<string> _own = [];

        /// <summary>The versions typed into this game, and the one that it was opened as if a computer has since replaced that.</summary>
        private readonly HashSet<string> _typed = [];
        private readonly HashSet<string> _takenAway = [];

        private Sitting _sitting;
        private string _shown = "";
        private bool _isWork;
        private bool _isWhole;
        private bool _journals = true;
        private int _versions;

        public Story(int seed)
        {
            _random = new Random(seed);
            _seed = seed;
            var card = new TestCard();
            foreach (string path in Paths.Where(_ => _random.Next(4) > 0))
            {
                Bring(card, path);
            }

            _sitting = new Sitting(card, seed % 3 == 0 ? Sitting.TinyPools : null);
            Arrive();
        }

        private Session Session => _sitting.Session;

        private TestCard Card => _sitting.Card;

        public void Tell(int steps)
        {
            for (int step = 0; step < steps; step++)
            {
                bool isCut = _random.Next(8) == 0;
                if (isCut)
                {
                    Card.CutPowerAfter(_random.Next(1 << _random.Next(8)), step);
                }

                Act();
                if (isCut)
                {
                    PowerOn();
                }

                _log.Add($"  shows {_shown} in {Session.Path}; {_sitting.Notices().ReplaceLineEndings(" | ")}");
                Check(Card.Misuses.Count == 0, string.Join(", ", Card.Misuses));
                Check(!_owed.Except(Openable()).Any(), $"{string.Join(", ", _owed.Except(Openable()))} is lost");
            }
        }

        private void Act()
        {
            (string Name, int Weight, Action Do)[] choices =
            [
                ("edit", 8, Edit),
                ("play", 2, () => Revise(() => _sitting.Go.End() | Session.Moves.Play(Goban.Rules.Point.Pass, false))),
                ("undo", 3, () => Revise(Session.Moves.Undo)),
                ("redo", 1, () => Revise(Session.Moves.Redo)),
                ("save", 3, () => Save(Session.Path)),
                ("save as", 2, () => Save(Pick())),
                ("new", 2, () => Leave(() => Session.New(new(9, 9, 0, 13)))),
                ("open", 3, () => Leave(() => Session.Open(Pick()))),
                ("rename", 2, Rename),
                ("delete", 1, Delete),
                ("switch autosave", 1, () => Session.SetJournalling(_journals = !_journals)),
                ("pause", 2, () => Idle(2)),
                ("idle", 4, () => Idle(40)),
                ("switch off", 2, SwitchOff),
                ("computer", 2, () => OnComputer(Card)),
                ("card to a computer", 1, PullCard),
            ];
            var (name, _, act) = _random.GetItems([.. choices.SelectMany(choice => Enumerable.Repeat(choice, choice.Weight))], 1)[0];
            _log.Add(name);
            int loads = Session.Game.Loads;
            try
            {
                act();
            }
            catch (CardException fault)
            {
                Session.Recover(fault);
                _sitting.Wait(4);
            }

            // The firmware gave the game up by itself, because its file had changed.
            if (Card.HasPower && name is not ("new" or "open" or "delete" or "switch off") && loads != Session.Game.Loads && Session.Game.Document.Overlay is { IsUntouched: true, CanRedo: false })
            {
                Depart();
            }
        }

        private void Edit()
        {
            string version = NextVersion();
            _sitting.Go.Start();
            _partial.UnionWith(_isWhole ? [] : [version]);
            _recent[version] = true;
            _typed.Add(version);
            if (_sitting.SetComment(version))
            {
                (_shown, _isWork) = (version, true);
            }
        }

        private void Revise(Func<bool> change)
        {
            if (change() && Card.HasPower)
            {
                Look();
            }
        }

        private void Save(string path)
        {
            _log.Add($"  to {path}");
            bool isOwn = path == Session.Path;
            string[] replaced = isOwn ? [.. _own] : [];
            string version = _shown;
            bool isSaved = Session.SaveAs(path);
            if (isSaved || !Card.HasPower)
            {
                _owed.ExceptWith(replaced);
                _own.RemoveWhere(_ => isSaved);
                _own.Add(version);
            }

            if (isSaved && Card.HasPower)
            {
                Owe(version);
                Look();
                MarkSafe();
            }
        }

        private void Rename()
        {
            string from = Pick();
            string to = Pick();
            _log.Add($"  {from} to {to}");

            // An autosave that is given a name is the player's own save.
            string[] adopted = from == Sitting.Default && Card.Has(from) && Session.Files.IsOpen(from) ? [.. VersionsIn(Card.Text(from))] : [];
            _own.UnionWith(adopted);
            Session.Files.Rename(from, to);
        }

        private void Delete()
        {
            string path = Pick();
            _log.Add($"  {path}");
            string[] given = Card.Has(path) ? [.. VersionsIn(Card.Text(path))] : [];
            int loads = Session.Game.Loads;
            _takenAway.UnionWith(given);
            Session.Files.Delete(path);
            if (Card.HasPower && loads != Session.Game.Loads)
            {
                Depart();
            }

            _owed.ExceptWith(given);
        }

        private void Leave(Func<bool> leave)
        {
            if (leave() && Card.HasPower)
            {
                Depart();
            }
        }

        private void Idle(int seconds)
        {
            int loads = Session.Game.Loads;
            if (_journals && seconds > 30)
            {
                Session.Autosave();
            }

            _sitting.Wait(Math.Min(seconds, 4));
            if (_journals && Card.HasPower && loads == Session.Game.Loads)
            {
                MarkSafe();
            }
        }

        private void SwitchOff()
        {
            if (Session.Suspend(_journals || _random.Next(2) == 0) && Card.HasPower)
            {
                MarkSafe();
            }

            PowerOn();
        }

        private void PullCard()
        {
            Card.PullOut();
            OnComputer(Card);
            Card.PutBack();
        }

        private void PowerOn()
        {
            _log.Add("power-on");
            _sitting = _sitting.PowerCycle(card => Enumerable.Range(0, _random.Next(4) / 3).ToList().ForEach(_ => OnComputer(card)));
            Session.SetJournalling(_journals);
            _sitting.Go.Start();
            string shown = _sitting.Comment;
            if (_recent.ContainsKey(shown) && (Session.Game.Document.Journal.Length > 0 || Session.Unsaved))
            {
                Look();
                MarkSafe();
                return;
            }

            Check(_recent.Any(version => !version.Value || _takenAway.Contains(version.Key) || version.Key == "" || Openable().Contains(version.Key)), $"all of {string.Join(", ", _recent.Keys)} are lost");
            _own.RemoveWhere(_ => !_recent.ContainsKey(shown));
            _recent.Clear();
            Arrive();
        }

        private void OnComputer(TestCard card)
        {
            string path = _random.Next(3) == 0 ? Pick() : Session.Path;
            int change = card.Has(path) ? _random.Next(5) : 0;
            _log.Add($"  change {change} to {path}");
            if (card.Has(path))
            {
                string text = card.Text(path);
                _owed.ExceptWith(VersionsIn(text));

                // Only a large file is read in place, and so can take the rest of the game with it.
                if (path == Session.Path && text.Length > FilePass.SliceBytes)
                {
                    _isWhole = false;
                    _takenAway.UnionWith(_own.Except(_typed));
                    _partial.UnionWith(_recent.Keys);
                }

                card.With(path, change switch
                {
                    1 => text + "\n",
                    2 => VersionName().Replace(text, _ => $"C[{NextVersion()}]"),
                    _ => CutOffName().Replace(text[..(text.Length * _random.Next(4) / 4)], ""),
                });
                _partial.UnionWith(card.Text(path).Contains(Ending) ? [] : VersionsIn(card.Text(path)));
                _owed.UnionWith(change is 1 or 2 ? VersionsIn(card.Text(path)) : []);
            }

            if (change == 0)
            {
                Bring(card, path);
            }
            else if (change == 4)
            {
                card.Remove(path);
            }
        }

        private void Bring(TestCard card, string path)
        {
            string version = NextVersion();
            string filler = new('x', _random.GetItems([0, 0, 0, 14_000, 34_000, 50_000], 1)[0]);
            card.With(path, $"(;SZ[9]C[{version}];B[cc](;W[dd]ZZ[{filler}]{Ending})(;W[ee]))");
            _owed.Add(version);
        }

        private void Depart()
        {
            if (_isWork && !_takenAway.Contains(_shown))
            {
                Owe(_shown);
            }

            _own.Clear();
            Arrive();
        }

        private void Arrive()
        {
            Look();
            _isWhole = _shown != "" && !_partial.Contains(_shown) && Card.Has(Session.Path) && Card.Text(Session.Path).Contains(Ending);
            _own.Add(_shown);
            _typed.Clear();
            _takenAway.Clear();
            _recent.Clear();
            _recent[_shown] = _isWork;
        }

        private void Look()
        {
            _sitting.Go.Start();
            _shown = _sitting.Comment;
            _isWork = Session.Unsaved || !Session.Game.Document.Overlay.IsUntouched;
            _recent[_shown] = _isWork && _recent.GetValueOrDefault(_shown, true);
        }

        private void MarkSafe()
        {
            _recent.Clear();
            _recent[_shown] = _isWork;
        }

        private void Owe(string version) => _owed.UnionWith(version == "" ? [] : [version]);

        private IEnumerable<string> Openable() =>
            from path in Card.Paths
            where !path.Contains("/.goban/")
            let file = _files.GetValue(Card[path], bytes => new GameFile(Encoding.Latin1.GetString(bytes)))
            from version in file.Versions
            where file.IsWhole || _partial.Contains(version)
            select version;

        private static IEnumerable<string> VersionsIn(string text) => VersionName().Matches(text).Select(match => match.Groups[1].Value);

        private string NextVersion() => $"v{++_versions:0000}";

        private string Pick() => Paths[_random.Next(Paths.Length)];

        private void Check(bool holds, string failure)
        {
            if (!holds)
            {
                Assert.Fail($"{failure}, seed {_seed}:\n{string.Join('\n', _log.TakeLast(24))}");
            }
        }

        private sealed class GameFile(string text)
        {
            public string[] Versions { get; } = text.StartsWith("(;", StringComparison.Ordinal) ? [.. VersionsIn(text)] : [];

            public bool IsWhole { get; } = text.Contains(Ending);
        }
    }
}
