namespace Goban.Platform;

/// <summary>Called often during long work, so that it can be shown and music can go on. It may use <see cref="Card.Block"/>.</summary>
internal delegate void ProgressHandler(int percent);
