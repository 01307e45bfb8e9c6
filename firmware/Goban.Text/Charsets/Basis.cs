namespace Goban.Text;

/// <summary>How the <see cref="Charset"/> of a game is known. That decides what an edit may do to the game's text.</summary>
internal enum Basis : byte
{
    /// <summary>There is no CA, and no text outside ASCII has been met.</summary>
    None,

    /// <summary>CA names it, and the text agrees.</summary>
    Declared,
    ByteOrderMark,

    /// <summary>The text is UTF-8 by its shape.</summary>
    Evident,

    /// <summary>The player chose it.</summary>
    Chosen,

    /// <summary>An edit in force wrote CA, and made the text fit it.</summary>
    Written,

    /// <summary>It is by far the likeliest reading, but no more than that.</summary>
    Guessed,

    /// <summary>Another reading is nearly as likely, and the player is told.</summary>
    Doubtful,

    /// <summary>CA names an encoding that is not known here. The text is shown by a guess, and never converted or labelled.</summary>
    Unsupported,
}
