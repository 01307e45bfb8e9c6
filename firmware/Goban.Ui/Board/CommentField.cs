using Goban.Game;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Edits the current node's comment.</summary>
internal sealed class CommentField : LongTextField
{
    private readonly Session _session;
    private int _edits;

    public CommentField(Shell shell, Session session)
        : base(shell, "Comment", text => ReplaceAll(shell, session, text))
    {
        _session = session;
        _session.Game.Ready();
        Admits = _session.Texts.CanStore;
        byte[] node = _session.Bookmark();
        Begin(shell.Card.Checksum.Crc32(TextShelf.KeyOf(shell.Card, _session.Path), node, 0, node.Length));
    }

    protected override bool TakesLineBreaks => true;

    protected override ITextSource Open() => _session.Game.Here.Comment;

    protected override int Replace(int from, int to, char[] text, int count)
    {
        // An edit may convert the text before it or mend its escapes, which moves positions but no character.
        int before = CodePoints.Count(Open(), from);
        int version = _session.Game.Here.Version;
        if (!_session.Texts.ReplaceInComment(from, to, text, count))
        {
            return -1;
        }

        _edits += _session.Game.Here.Version == version ? 0 : 1;
        ITextSource comment = Open();
        comment.Position = 0;
        CodePoints.Skip(comment, before);
        return comment.Position;
    }

    protected override void Revert()
    {
        if (_edits > 0)
        {
            Shell.Tell("Redo brings back what you typed" + (_edits > 1 ? ", in " + _edits.ToString() + " steps" : ""));
        }

        for (; _edits > 0; _edits--)
        {
            _session.Moves.Undo();
        }
    }

    protected override void Accepted() => Shell.CloseAll();

    private static string? ReplaceAll(Shell shell, Session session, string text)
    {
        char[] characters = text.ToCharArray();
        if (!session.Texts.SetComment(characters, characters.Length))
        {
            return AlreadyTold;
        }

        shell.CloseAll();
        return null;
    }
}
