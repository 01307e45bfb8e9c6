namespace Goban.Game;

/// <summary>What a point of a <see cref="Diagram"/> shows over its stone or its crossing.</summary>
internal enum Mark
{
    None,
    Cross,
    Circle,
    Square,
    Triangle,
    Selected,
    Label,
    BlackTerritory,
    WhiteTerritory,
    LastMove,

    /// <summary>The first move of a variation.</summary>
    BlackChild,
    WhiteChild,
}
