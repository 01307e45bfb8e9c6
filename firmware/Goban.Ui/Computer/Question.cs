namespace Goban.Ui;

/// <summary>What the <see cref="Computer"/> can be asked about the current position.</summary>
internal enum Question
{
    Move,
    Advice,
    Ownership,
    DeadStones,
}
