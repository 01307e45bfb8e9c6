namespace Goban.Ui;

/// <summary>The screens that can be opened by name, through <see cref="ICatalogue"/>.</summary>
internal enum Page
{
    MainMenu,
    ContextMenu,
    NewGame,
    GameInfo,
    Playback,
    Zoom,
    Options,
    Controls,
    DeviceCheck,
    Encoding,
    Finish,
    Study,
    ProblemBooks,
    PlayHere,
    ClockFace,
    Edit,
    Review,
    ReadComment,
    EditComment,
    PickDictionary,
}
