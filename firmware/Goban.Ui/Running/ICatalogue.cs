using Goban.Game;

namespace Goban.Ui;

/// <summary>Lets a screen or a mode lead to another without holding what that one needs.</summary>
internal interface ICatalogue
{
    void Open(Page page);

    void Start(ActivityKind kind);

    void StartMatch(Terms terms);

    /// <summary>Starts again whatever was running at power-off or was set aside, and stored something.</summary>
    void ResumeActivities();

    void TakeUpLesson();

    /// <summary>Starts the clock of the game that has just begun, if it has one.</summary>
    void StartClock(TimeControl? control);

    /// <summary>Zooms the board by one level, in if the direction is positive.</summary>
    void Zoom(int direction);
}
