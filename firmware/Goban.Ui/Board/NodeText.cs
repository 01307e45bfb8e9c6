using Goban.Game;
using Goban.Sgf;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>All that the current node says in words: a heading of its name and judgements, and then its comment.</summary>
internal sealed class NodeText(Session session) : ITextSource
{
    private const int HeadingLength = 64;

    // For each judgement, its words and then its emphatic words.
    private const string AllWords =
        "Good move|Very good move|Bad move|Very bad move|Doubtful move|Doubtful move|Interesting move|Interesting move|"
        + "Good for Black|Very good for Black|Good for White|Very good for White|Even|Even|Unclear|Very unclear|Key position|Key position|";

    private readonly Property[] _judgements = [Property.TE, Property.BM, Property.DO, Property.IT, Property.GB, Property.GW, Property.DM, Property.UC, Property.HO];

    // A literal allocates each time it is evaluated, and a field does not.
    private readonly string _words = AllWords;
    private readonly Phrase _heading = new(HeadingLength);
    private ITextSource? _comment;
    private int _inHeading;

    public int End => _heading.Count + (_comment == null ? 0 : _comment.End);

    public int Position
    {
        get => _inHeading < _heading.Count || _comment == null ? _inHeading : _inHeading + _comment.Position;
        set
        {
            _inHeading = value < _heading.Count ? value : _heading.Count;
            ITextSource? comment = _comment;
            if (comment != null)
            {
                comment.Position = value - _inHeading;
            }
        }
    }

    /// <returns>A page of it all, or null, having told the player, if the node says nothing.</returns>
    public static Screen? AsPage(Shell shell, Session session)
    {
        var text = new NodeText(session);
        if (text.Open(true))
        {
            return new TextPage(shell, "Move " + session.Game.Position.MoveNumber.ToString(), text);
        }

        shell.Tell("No comment here");
        return null;
    }

    public int Read() => _inHeading < _heading.Count ? _heading.Text[_inHeading++] : _comment == null ? -1 : _comment.Read();

    public int ReadPlain(char[] characters, int at, int end) =>
        _inHeading < _heading.Count || _comment == null ? at : _comment.ReadPlain(characters, at, end);

    /// <summary>Takes up the current node, without allocating.</summary>
    /// <returns>Whether it says anything.</returns>
    public bool Open(bool withComment)
    {
        CurrentNode here = session.Game.Here;
        _heading.Count = 0;
        _comment = withComment && here.HasComment ? here.Comment : null;
        if (here.HasAnnotation)
        {
            AddName(here.Handle);
            AddJudgements(here.Handle);
        }

        return End > 0;
    }

    private void AddName(int node)
    {
        ITextSource name = session.Nodes.Text(node, Property.N);
        _heading.Count = CodePoints.Fill(name, _heading.Text, 0, HeadingLength - 20);
        if (_heading.Count > 0)
        {
            _heading.Add(name.Position < name.End ? '…' : ' ').Add('\n');
        }
    }

    private void AddJudgements(int node)
    {
        for (int index = 0; index < _judgements.Length; index++)
        {
            int emphasis = session.Nodes.Emphasis(node, _judgements[index]);
            if (emphasis > 0)
            {
                AddWords((2 * index) + emphasis - 1);
            }
        }
    }

    private void AddWords(int wanted)
    {
        int at = 0;
        for (int index = 0; index < wanted; index++)
        {
            at = _words.IndexOf('|', at) + 1;
        }

        for (; _words[at] != '|'; at++)
        {
            _heading.Add(_words[at]);
        }

        _heading.Add('\n');
    }
}
