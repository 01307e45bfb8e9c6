namespace Goban.Sgf;

/// <summary>The kinds of record in the journal. Each acts at the cursor. The numbers are a stored format.</summary>
internal enum Operation
{
    /// <summary>Starts the journal, or the part of it that needs a later format. The format's version follows.</summary>
    Version = 1,

    /// <summary>Moves the cursor. What <see cref="TreeCursor.WriteChange"/> wrote follows.</summary>
    Go = 2,

    /// <summary>Starts an edit, the unit of undo.</summary>
    Begin = 3,
    End = 4,

    /// <summary>Adds a last child and goes to it. The length of its text follows, and the text.</summary>
    Append = 5,

    /// <summary>Adds a child that adopts all the others, and goes to it. Its text follows likewise.</summary>
    Insert = 6,

    /// <summary>Gives the node new text, which follows likewise.</summary>
    Replace = 7,

    /// <summary>Removes the node with all below it, and goes to its parent.</summary>
    Delete = 8,

    /// <summary>Makes the node the first of its siblings.</summary>
    Promote = 9,

    /// <summary>Sets <see cref="NodeInfo.CharsetDeclared"/>.</summary>
    DeclareCharset = 10,
    Undo = 11,
    Redo = 12,

    /// <summary>Puts the edits so far beyond the reach of undo.</summary>
    ForgetUndo = 13,

    /// <summary>Says that this edit converted or labelled the game's text on a guess at its encoding. New in version 2.</summary>
    RecodeOnAGuess = 14,
}
