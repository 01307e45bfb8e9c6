namespace Goban.Game;

/// <summary>The file that the open tree reads and that the journal applies to. The numbers are stored.</summary>
internal enum Origin
{
    /// <summary>A new game, which lies wholly in the journal.</summary>
    Nothing,

    /// <summary>The player's file, until it is first edited or saved.</summary>
    PlayersFile,

    /// <summary>A private copy, or a conversion. There are two names so that one can be written while the other is in use.</summary>
    FirstCopy,
    SecondCopy,
}
