using Goban.Game;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The player's choice of the encoding in which the open file's text is read. A row's index is its charset's number.</summary>
internal sealed class EncodingChoice : ListScreen
{
    private const string Label = "Text Encoding";

    private readonly Desk _desk;

    private EncodingChoice(Desk desk)
        : base(desk.Shell, Label)
    {
        _desk = desk;
        Selected = (int)desk.Session.Game.Charset.Chosen;
    }

    public override int Count => (int)Charsets.Last + 1;

    public static bool IsInDoubt(Session session) => session.Game.Charset.IsInDoubt;

    public static void AddTo(Menu menu, Desk desk) => menu.Add(Label, Row.LeadsOn, () => desk.Shell.Push(new EncodingChoice(desk)));

    public override Row RowAt(int index)
    {
        var charset = (Charset)index;
        return charset == Charset.Unknown
            ? new Row("Automatic", "", () => Use(charset))
            : new Row(Charsets.Label(charset), charset == _desk.Session.Game.Charset.Current ? "✓" : "", () => Use(charset));
    }

    private void Use(Charset charset)
    {
        Shell.CloseAll();
        GameCharset game = _desk.Session.Game.Charset;
        if (game.Basis == Basis.Written && charset != Charset.Unknown && charset != game.Current)
        {
            _desk.Tell("What you typed made this game " + Charsets.SgfName(game.Current) + ". Undo that to choose another encoding");
            return;
        }

        _desk.Presenter.HasNewNames = true;
        _desk.Session.ChooseCharset(charset);
    }
}
