namespace Goban.Input;

/// <summary>The kinds of screen that have bindings of their own.</summary>
public enum InputContext
{
    /// <summary>The board.</summary>
    Board,

    /// <summary>The board, after the <c>mode</c> command has switched it to navigating the tree.</summary>
    Tree,

    /// <summary>Menus, lists, numbers and pages of text.</summary>
    Menu,

    /// <summary>The on-screen keyboard.</summary>
    Text,
}
