using Goban.Game;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Edits the current node's comment.</summary>
internal sealed class CommentField : LongTextField
{
    private readonly Session _session;
    private int _edits;

    public CommentField(Desk desk)
        : base(desk.Shell, "Comment", text => ReplaceAll(desk, text))
    {
        _session = desk.Session;
        _session.Game.Ready();
        Admits = _session.Texts.CanStore;
        Begin();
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
        for (; _edits > 0; _edits--)
        {
            _session.Moves.Undo();
        }
    }

    protected override void Accepted() => Shell.CloseAll();

    private static string? ReplaceAll(Desk desk, string text)
    {
        char[] characters = text.ToCharArray();
        if (!desk.Session.Texts.SetComment(characters, characters.Length))
        {
            return AlreadyTold;
        }

        desk.Shell.CloseAll();
        return null;
    }
}
