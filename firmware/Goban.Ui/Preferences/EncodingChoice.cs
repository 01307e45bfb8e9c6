using Goban.Game;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The player's choice of the encoding in which the open file's text is read.</summary>
internal sealed class EncodingChoice : BoardMenu
{
    private const string Label = "Text Encoding";

    private EncodingChoice(Desk desk)
        : base(desk, Label) => Selected = (int)desk.Session.Game.Charset.Chosen;

    public static bool IsInDoubt(Session session) => !session.Game.Charset.IsCertain && session.Game.Charset.Current != Charset.Unknown;

    public static void AddTo(Menu menu, Desk desk) => menu.Add(Label, Row.LeadsOn, () => desk.Shell.Push(new EncodingChoice(desk)));

    protected override void Build()
    {
        Charset current = Desk.Session.Game.Charset.Current;
        AddAction("Automatic", () => Use(Charset.Unknown));
        for (Charset next = Charset.Utf8; next <= Charset.EucJp; next++)
        {
            Charset charset = next;
            AddAction(Charsets.Label(charset), charset == current ? "✓" : "", () => Use(charset));
        }
    }

    private void Use(Charset charset)
    {
        Desk.Presenter.HasNewNames = true;
        Desk.Session.ChooseCharset(charset);
    }
}
