namespace Goban.Sgf;

/// <summary>A node is a handle: the index of its record in the <see cref="NodePool"/>. These are the record's fields.</summary>
internal static class Node
{
    /// <summary>In a link: there is no such node.</summary>
    public const int None = -1;

    /// <summary>In a link: it has not been looked for, or the index has not got that far.</summary>
    public const int Unknown = 0;

    /// <summary>The node above every game. Its text is whatever precedes the first.</summary>
    public const int Collection = Size;

    /// <summary>The address of the node's text, which runs from its semicolon to the next semicolon or parenthesis.</summary>
    public const int Start = 0;

    /// <summary>Where that text ends. For a node of the file it holds once the node is <see cref="NodeInfo.Parsed"/>.</summary>
    public const int End = 1;
    public const int Parent = 2;
    public const int FirstChild = 3;
    public const int NextSibling = 4;

    /// <summary>The innermost variation of the file that holds the node, or that held its parent when it was added.</summary>
    public const int Variation = 5;

    /// <summary>The bits of <see cref="NodeInfo"/>.</summary>
    public const int Info = 6;

    /// <summary>The child that was last visited.</summary>
    public const int LastTaken = 7;
    public const int Size = 8;
}
