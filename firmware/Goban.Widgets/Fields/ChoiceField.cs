namespace Goban.Widgets;

/// <summary>A field whose usual values are offered as a list. A choice is accepted as if its label had been typed.</summary>
internal sealed class ChoiceField : Menu
{
    /// <summary>As a choice, this opens the keyboard.</summary>
    public const string Other = "Other";

    private readonly string[] _choices;
    private readonly string _current;

    public ChoiceField(Shell shell, string title, string[] choices, string current, Acceptor acceptor)
        : base(shell, title, acceptor)
    {
        _choices = choices;
        _current = current;
        int index = Find(current);
        index = index < 0 && current != "" ? Find(Other) : index;
        Selected = index < 0 ? 0 : index;
    }

    public override string Contents => _current;

    /// <summary>Makes a field that takes nothing but its choices, typed in any case, and hands on the place of the one taken.</summary>
    public static ChoiceField OneOf(Shell shell, string title, string[] choices, int current, NumberHandler take) => new(shell, title, choices, choices[current], text =>
    {
        string listed = "";
        for (int index = 0; index < choices.Length; index++)
        {
            if (choices[index].ToLower() == text.Trim().ToLower())
            {
                take(index);
                return null;
            }

            listed += (index == 0 ? "" : index == choices.Length - 1 ? " or " : ", ") + choices[index];
        }

        return title + " must be " + listed;
    });

    protected override void Build()
    {
        foreach (string choice in _choices)
        {
            Add(choice, choice == _current ? "✓" : "", choice == Other ? () => SwitchToKeyboard(_current) : () => Submit(choice));
        }
    }
}
