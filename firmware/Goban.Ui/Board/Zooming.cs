using Goban.Drawing;

namespace Goban.Ui;

/// <summary>Changes how close the board is shown, and keeps that as a setting.</summary>
internal sealed class Zooming(BoardScreen view, Settings settings, Notices notices)
{
    private string Description => "Zoom " + view.ZoomLevel.ToString() + " of " + view.ZoomLevels.ToString();

    public void Step(int direction)
    {
        int level = view.ZoomLevel + direction;
        if (level >= 1 && level <= view.ZoomLevels)
        {
            Keep(level);
        }

        notices.Tell(Description);
    }

    /// <summary>Says which level is being tried, unless a notice has the place.</summary>
    public void ShowTrial()
    {
        if (!notices.IsShowing)
        {
            view.ShowNotice("↑↓ " + Description);
        }
    }

    /// <param name="level">One past this board's closest means that one.</param>
    public void Keep(int level)
    {
        view.ClearNotice();
        view.ZoomLevel = level < view.ZoomLevels ? level : view.ZoomLevels;
        settings[Setting.Zoom] = view.Zoom;
    }

    public void Revert()
    {
        view.Zoom = settings[Setting.Zoom];
        view.ClearNotice();
    }
}
