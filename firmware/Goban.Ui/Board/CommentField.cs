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
        Begin();
    }

    protected override bool TakesLineBreaks => true;

    protected override ITextSource Open() => _session.Game.Here.Comment;

    protected override int Replace(int from, int to, char[] text, int count)
    {
        // A character that the file's encoding lacks turns the game into UTF-8, which moves every position.
        bool mayMove = from > 0 && _session.Game.Charset.Current != Charset.Utf8 && !IsAscii(text, count);
        int before = mayMove ? CodePoints.Count(Open(), from) : 0;
        int version = _session.Game.Here.Version;
        if (!_session.Texts.ReplaceInComment(from, to, text, count))
        {
            return -1;
        }

        _edits += _session.Game.Here.Version == version ? 0 : 1;
        if (!mayMove)
        {
            return from;
        }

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

    private static bool IsAscii(char[] text, int count)
    {
        while (count > 0 && text[count - 1] < 0x80)
        {
            count--;
        }

        return count == 0;
    }

    private static string? ReplaceAll(Desk desk, string text)
    {
        char[] characters = text.ToCharArray();
        desk.Shell.CloseAll();
        desk.Session.Texts.SetComment(characters, characters.Length);
        return null;
    }
}
