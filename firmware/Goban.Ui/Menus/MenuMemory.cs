using Goban.Input;

namespace Goban.Ui;

/// <summary>What the menus remember from one opening to the next, until power-off.</summary>
internal sealed class MenuMemory
{
    // Places in Chosen.
    public const int Main = 0;
    public const int Context = 1;
    public const int Review = 2;
    public const int Edit = 3;
    public const int Study = 4;

    /// <summary>The label that was last chosen in each menu, or an empty string.</summary>
    public readonly string[] Chosen = ["", "", "", "", ""];

    /// <summary>A step that was chosen in a menu further in, and that the main menu offers again as its last item; or <see cref="Command.None"/>.</summary>
    public Command Again;

    /// <summary>What was last looked for in the comments.</summary>
    public string Words = "";
}
