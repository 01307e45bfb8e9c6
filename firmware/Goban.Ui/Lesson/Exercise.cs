namespace Goban.Ui;

/// <summary>What a step of the lesson asks the player to do.</summary>
internal enum Exercise
{
    Read,

    /// <summary>To play the next move, whose point wears a triangle.</summary>
    Play,

    /// <summary>The same, getting there by star-point jumps.</summary>
    Jump,

    /// <summary>To try a marked point on which the rules allow no move.</summary>
    BeRefused,
    Undo,
    OpenMenu,
    Pass,

    /// <summary>To start the game that follows the last step.</summary>
    Finish,
}
