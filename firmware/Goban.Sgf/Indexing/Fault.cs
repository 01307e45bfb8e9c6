namespace Goban.Sgf;

/// <summary>What can be wrong in a file that still opens. The numbers are stored in kept indexes.</summary>
internal enum Fault
{
    None,
    UnclosedValue,
    UnclosedVariation,
    UnescapedBracket,
    StrayText,
    NamelessValue,
    NodeAfterVariation,
    ExtraParenthesis,
    BadPoint,
}
