namespace Goban.Rules;

/// <summary>Whether a move may be played, or why not.</summary>
internal enum Legality
{
    Legal,
    Occupied,
    Ko,
    Suicide,
}
