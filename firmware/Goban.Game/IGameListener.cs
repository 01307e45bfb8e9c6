namespace Goban.Game;

/// <summary>How the game reaches the player. No member may call back into the game.</summary>
internal interface IGameListener
{
    /// <summary>Tells the player something. Several notices may come from one call into the game.</summary>
    void Tell(string notice);

    /// <summary>Called often during a call that takes long. It may use the card's block.</summary>
    void ShowProgress(int percent);

    /// <summary>A file has another path. After a power cut or a card fault this may be told again.</summary>
    /// <param name="to">Null if the file was deleted.</param>
    void FileMoved(string from, string? to);
}
