namespace Goban.Music;

internal enum PlayState
{
    Stopped,
    Playing,
    Paused,
}
