namespace Goban.Input;

/// <summary>What a gesture asks for. <see cref="Commands"/> names them, in this order.</summary>
internal enum Command
{
    None,
    Up,
    Down,
    Left,
    Right,

    /// <summary>Plays or uses the tool on the board, chooses in a menu, and types the key under the cursor in text entry.</summary>
    Play,

    /// <summary>One node back on the board, a page up in a menu, and the caret to the left in text entry.</summary>
    Back,
    Forward,
    Menu,
    Context,
    Cancel,
    NextVariation,
    Undo,
    Redo,
    StarUp,
    StarDown,
    StarLeft,
    StarRight,
    BackTen,
    ForwardTen,
    Start,
    End,
    PreviousFork,
    NextFork,
    PreviousComment,
    NextComment,
    MainLine,
    ReadComment,
    Pass,
    Autoplay,
    ZoomIn,
    ZoomOut,

    /// <summary>The mapper has switched between board and tree navigation: see <see cref="ButtonMapper.InTreeMode"/>.</summary>
    SwitchTreeMode,
    Erase,
    Space,
    Shift,

    /// <summary>Accepts the text being entered.</summary>
    Accept,
}
