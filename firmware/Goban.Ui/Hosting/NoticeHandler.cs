namespace Goban.Ui;

/// <summary>Receives something that the player was told.</summary>
public delegate void NoticeHandler(string text);
