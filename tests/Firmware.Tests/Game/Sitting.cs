using System.Text;
using Goban.Game;
using Goban.Platform;
using Goban.Rules;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Tests.Game;

/// <summary>A session from power-on, on a test card and a clock that only the test moves.</summary>
internal sealed class Sitting : IGameListener, IClock
{
    public const string File = "/sgf/test.sgf";
    public const string Default = "/sgf/gbn_def.sgf";

    private readonly PoolSizes? _sizes;
    private readonly List<string> _notices = [];

    public Sitting(TestCard card, PoolSizes? sizes = null)
    {
        Card = card;
        _sizes = sizes;
        Access = new Card(card, new TestChecksum());
        Session = new Session(Access, this, new Charsets(Access), this, sizes);
        Session.Resume();
    }

    /// <summary>Pools so small that nearly every step goes to the card.</summary>
    public static PoolSizes TinyPools { get; } = new() { Text = 1, Nodes = 1, Index = 1, Undo = 1, History = 1, Journal = 2 };

    public TestCard Card { get; }

    /// <summary>The card as the firmware reaches it.</summary>
    public Card Access { get; }

    public Session Session { get; }

    public Navigator Go => Session.Navigator;

    public Position Position => Session.Game.Position;

    public CurrentNode Here => Session.Game.Here;

    public string Comment => Read(Here.Comment);

    public string Black => Stones(Stone.Black);

    public string White => Stones(Stone.White);

    public int Milliseconds { get; private set; }

    public int Today => 0;

    public IEnumerable<string> Recovered => Card.Paths.Where(path => path.StartsWith("/sgf/recovered/", StringComparison.Ordinal));

    /// <summary>The node's marks, as in "dd:TR pd:LB:a".</summary>
    public string Marks
    {
        get
        {
            var marks = new List<string>();
            Session.Game.Markup.Visit((name, point, label) => marks.Add($"{NameOf(point)}:{name}{(label == null ? "" : ":" + Read(label))}"));
            return string.Join(' ', marks.Order(StringComparer.Ordinal));
        }
    }

    public static Sitting Open(string sgf, PoolSizes? sizes = null) => Open(Encoding.UTF8.GetBytes(sgf), sizes);

    public static Sitting Open(byte[] sgf, PoolSizes? sizes = null)
    {
        var sitting = new Sitting(new TestCard { [File] = sgf }, sizes);
        Assert.True(sitting.Session.Open(File), sitting.Session.Path == File ? "" : sitting.Notices());
        return sitting;
    }

    public static int At(string point) => Point.At(Grammar.Coordinate(point[0]), Grammar.Coordinate(point[1]));

    public static string NameOf(int point) => $"{(char)Grammar.Letter(Point.X(point))}{(char)Grammar.Letter(Point.Y(point))}";

    public static string Read(ITextSource source)
    {
        var text = new StringBuilder();
        source.Position = 0;
        for (int next; (next = source.Read()) >= 0;)
        {
            text.Append(char.ConvertFromUtf32(next));
        }

        return text.ToString();
    }

    /// <summary>Returns what the player was told since the last call.</summary>
    public string Notices()
    {
        string all = string.Join('\n', _notices);
        _notices.Clear();
        return all;
    }

    public Sitting With(string path, string text)
    {
        Card.With(path, text);
        return this;
    }

    public Sitting Play(params string[] points)
    {
        foreach (string point in points)
        {
            Assert.True(Session.Moves.Play(point == "" ? Point.Pass : At(point), false), point);
        }

        return this;
    }

    public bool SetComment(string text) => Session.Texts.SetComment(text.ToCharArray(), text.Length);

    /// <summary>Lets time pass, and the background do all that it can.</summary>
    public Sitting Wait(int seconds)
    {
        for (int end = Milliseconds + (seconds * 1000); Milliseconds <= end; Milliseconds += 250)
        {
            for (int slices = 0; Session.Work() || Session.IsBusy; slices++)
            {
                Assert.True(slices < 1_000_000, "the background work never ends");
            }
        }

        return this;
    }

    public Sitting Autosave()
    {
        Session.Autosave();
        return Wait(0);
    }

    /// <summary>Saves, and returns the file.</summary>
    public string Saved() => Encoding.UTF8.GetString(SavedBytes());

    public byte[] SavedBytes()
    {
        Assert.True(Session.Save(), string.Join('\n', _notices));
        return Card[Session.Path];
    }

    /// <summary>Pulls the battery and puts it back.</summary>
    public Sitting PowerCycle(Action<TestCard>? onComputer = null)
    {
        Assert.Empty(Card.Misuses);
        TestCard card = Card.PowerCycle();
        onComputer?.Invoke(card);
        return new Sitting(card, _sizes);
    }

    public void Tell(string notice) => _notices.Add(notice);

    public void ShowProgress(int percent) => Assert.InRange(percent, 0, 100);

    public void FileMoved(string from, string? to) => Goban.Ui.FileFollower.Follow(Access, Tell, from, to);

    public void Sleep(int milliseconds) => Milliseconds += milliseconds;

    private string Stones(Stone colour) => string.Join(' ', Enumerable.Range(0, Point.Count)
        .Where(point => Position.Board.Stones[point] == colour).Select(NameOf).Order(StringComparer.Ordinal));
}
