using Goban.Game;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The player's choice of the encoding in which the open file's text is read. A row's index is its charset's number.</summary>
internal sealed class EncodingChoice : ListScreen
{
    public const string Label = "Text Encoding";

    private readonly Session _session;
    private readonly Charset _current;

    public EncodingChoice(Shell shell, Session session)
        : base(shell, Label)
    {
        _session = session;
        _current = session.Game.Charset.Current;
        Selected = (int)session.Game.Charset.Chosen;
    }

    public override int Count => (int)Charsets.Last + 1;

    public override Row RowAt(int index)
    {
        var charset = (Charset)index;
        return charset == Charset.Unknown
            ? new Row("Automatic", "", () => Use(charset))
            : new Row(Charsets.Label(charset), charset == _current ? "✓" : "", () => Use(charset));
    }

    private void Use(Charset charset)
    {
        Shell.CloseAll();
        GameCharset game = _session.Game.Charset;
        if (game.Basis == Basis.Written && charset != Charset.Unknown && charset != game.Current)
        {
            Shell.Tell("What you typed made this game " + Charsets.SgfName(game.Current) + ". Undo that to choose another encoding");
            return;
        }

        _session.ChooseCharset(charset);
    }
}
