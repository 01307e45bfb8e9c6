namespace Goban.Engine;

/// <summary>Says whether a legal move may be chosen.</summary>
internal delegate bool MoveFilter(int point);
