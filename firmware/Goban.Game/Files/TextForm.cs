namespace Goban.Game;

/// <summary>How the text in a saved file relates to what the player brought. The numbers are stored.</summary>
internal enum TextForm
{
    Plain,

    /// <summary>The file is as it was brought, in an encoding such as UTF-16 that the tree reads from a conversion.</summary>
    Unconverted,

    /// <summary>The file's text was converted or labelled on a guess at its encoding.</summary>
    Guessed,
}
