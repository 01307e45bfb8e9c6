using Goban.Input;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>A player's name: one of those that were entered last, or another from the keyboard.</summary>
internal sealed class NameField : Menu
{
    private const int LongestKept = 60;

    private readonly string[] _recent;
    private readonly string _current;
    private readonly string _opponent;
    private readonly Acceptor _acceptor;
    private readonly CharacterTest _admits;

    private NameField(Shell shell, string title, string current, string opponent, CharacterTest admits, Acceptor acceptor)
        : base(shell, title, acceptor)
    {
        _recent = TextShelf.Names(shell.Card).All();
        _current = current;
        _opponent = opponent;
        _admits = admits;
        _acceptor = acceptor;
    }

    public override string Contents => _current;

    public override bool WantsCapital => true;

    /// <summary>Makes the list, or the keyboard if there is no name to offer or one was left half typed.</summary>
    /// <param name="opponent">The other player's name, which is offered last.</param>
    public static Screen For(Shell shell, string title, string current, string opponent, CharacterTest admits, Acceptor take)
    {
        var list = new NameField(shell, title, current, opponent, admits, text => take(text) ?? Remember(shell, text));
        TextField keyboard = list.MakeKeyboard(current, true);
        return keyboard.HasDraft || !list.HasFreshName() ? keyboard : list;
    }

    protected override void Build()
    {
        foreach (string name in _recent)
        {
            if (name != _opponent)
            {
                Add(name, name == _current ? "✓" : "", () => Submit(name));
            }
        }

        if (_opponent != "" && Words.IndexOf(_recent, _opponent) >= 0)
        {
            Add(_opponent, () => Submit(_opponent));
        }

        Add(ChoiceField.Other, "Type a name", () => SwitchToKeyboard(_current));
    }

    protected override TextField MakeKeyboard(string text, bool offersDraft) =>
        new TextField(Shell, Title, text, _acceptor, offersDraft) { Admits = _admits }.ForName();

    private static string? Remember(Shell shell, string name)
    {
        if (name.Trim() != "" && name.Length <= LongestKept)
        {
            TextShelf.Names(shell.Card).Set(TextShelf.KeyOf(shell.Card, name.Trim().ToLower()), name.Trim());
        }

        return null;
    }

    // With two names or more there is a choice, if only to swap the colours.
    private bool HasFreshName() => _recent.Length > 1 || (_recent.Length == 1 && _recent[0] != _current && _recent[0] != _opponent);
}
