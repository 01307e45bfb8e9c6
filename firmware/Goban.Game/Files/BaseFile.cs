namespace Goban.Game;

/// <summary>The file that the open tree reads, and that the journal's edits apply to. The numbers are stored.</summary>
internal enum BaseFile
{
    /// <summary>A new game, which lies wholly in the journal.</summary>
    Nothing,

    /// <summary>The player's file itself, which a computer may change at any time.</summary>
    PlayersFile,

    /// <summary>A private copy, or a conversion. There are two names so that one can be written while the other is in use.</summary>
    FirstCopy,
    SecondCopy,
}
