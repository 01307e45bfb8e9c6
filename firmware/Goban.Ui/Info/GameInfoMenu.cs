using Goban.Game;
using Goban.Platform;
using Goban.Rules;
using Goban.Sgf;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

internal sealed class GameInfoMenu(Shell shell, Activities activities, Session session, IClock clock, Settings settings) : Menu(shell, "Game Info")
{
    private const string Black = "Black Player";
    private const string White = "White Player";
    private const int MostHandicap = 99;

    // A value is edited whole, in memory. One that is longer than any real name can only be replaced.
    private const int LongestToEdit = 600;

    private const int MostItems = 24;

    /// <summary>The property of each item that is a field.</summary>
    private readonly ushort[] _names = new ushort[MostItems];

    public override bool HasDrafts => true;

    private GameInfo Info => session.Info;

    /// <summary>Selects the first player who has no name, since names are what a new game lacks.</summary>
    public GameInfoMenu OnMissingName()
    {
        StartOn(Info.Read(Property.PB).End == 0 ? Black : Info.Read(Property.PW).End == 0 ? White : "");
        return this;
    }

    public override Row RowAtHand(int index) => base.RowAt(index);

    public override Row RowAt(int index)
    {
        Row row = base.RowAt(index);
        if (row is not Draft)
        {
            return row;
        }

        var name = (Property)_names[index];
        string value = InfoText.Short(Info, name);
        return new Row(row.Label, name == Property.TM ? GameFields.DescribeTime(value) : value, row.Act);
    }

    protected override void Build()
    {
        Add("Basic Info", ShowBasicInfo);
        AddField("Time Limit", Property.TM);
        AddField("Overtime", Property.OT);
        AddField("Result", Property.RE);
        AddField("Handicap", Property.HA);
        AddField("Komi", Property.KM);
        AddField("Ruleset", Property.RU);
        AddField(Black, Property.PB);
        AddField("Black Rank", Property.BR);
        AddField("Black Team", Property.BT);
        AddField(White, Property.PW);
        AddField("White Rank", Property.WR);
        AddField("White Team", Property.WT);
        AddField("Date", Property.DT);
        AddField("Event", Property.EV);
        AddField("Place", Property.PC);
        AddField("Round", Property.RO);
        Add("Done", Cancel);
    }

    private void AddField(string label, Property name)
    {
        _names[Count] = (ushort)name;
        Add(new Draft(label, () => Shell.Push(FieldFor(label, name))));
    }

    private void ShowBasicInfo()
    {
        string text = InfoText.Basic(Info);
        if (text != "")
        {
            Shell.Push(new TextPage(Shell, "Basic Info", text));
        }
    }

    private Screen FieldFor(string label, Property name)
    {
        ITextSource text = Info.Read(name);
        if (text.End > LongestToEdit)
        {
            Shell.Tell("This value is too long to edit here. It is kept unless you type a new one");
            return new TextField(Shell, label, "", typed => typed == "" ? null : Set(name, typed)) { Admits = session.Texts.CanStore };
        }

        string value = CodePoints.ReadAll(text);
        TextHandler take = typed => Set(name, typed);
        return name switch
        {
            Property.TM => GameFields.TimeLimit(Shell, label, value, take),
            Property.RE => ResultField.For(Shell, label, value, take),
            Property.HA => DialField.ForNumber(Shell, label, 0, MostHandicap, Info.Handicap, stones => take(stones.ToString()), false),
            Property.KM => GameFields.Komi(Shell, Info.Komi, halves => take(Scoring.Format(halves)), () => take("")),
            Property.RU => new ChoiceField(Shell, label, ["Japanese", "Chinese", "AGA", "NZ", "GOE", ChoiceField.Other], value, typed => Set(name, typed)),
            Property.BR or Property.WR => GameFields.Rank(Shell, label, value, take),
            Property.DT => DateField.For(Shell, label, value, clock.Today, settings, take),
            Property.PB or Property.PW => NameField.For(
                Shell, label, value, Info.Get(name == Property.PB ? Property.PW : Property.PB), session.Texts.CanStore, typed => SetPlayer(name, typed)),
            Property.BT or Property.WT or Property.EV or Property.PC =>
                new TextField(Shell, label, value, typed => Set(name, typed)) { Admits = session.Texts.CanStore }.ForName(),
            _ => new TextField(Shell, label, value, typed => Set(name, typed)) { Admits = session.Texts.CanStore },
        };
    }

    private string? SetPlayer(Property name, string value)
    {
        string? refusal = Set(name, value);
        if (refusal == null)
        {
            OnMissingName();
        }

        return refusal;
    }

    private string? Set(Property name, string value)
    {
        activities.BeforeEdit();
        return session.Texts.SetInfo(name, value) ? null : AlreadyTold;
    }
}
