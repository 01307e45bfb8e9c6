using Goban.Drawing;
using Goban.Input;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Chooses the zoom level on the board itself.</summary>
internal sealed class ZoomField : Screen
{
    public const string Label = "Zoom Level";

    // A typed level past this board's closest one means that one.
    private const int AnyLevel = 99;

    private readonly Desk _desk;

    public ZoomField(Desk desk)
        : base(desk.Shell, Label, Numbers.InRange(Label, 1, AnyLevel, level => Keep(desk, level)))
    {
        _desk = desk;
    }

    public override bool ShowsBoard => true;

    public override string Contents => _desk.View.ZoomLevel.ToString();

    /// <summary>Zooms by one level from the board, and keeps that.</summary>
    public static void Step(Desk desk, int direction)
    {
        int level = desk.View.ZoomLevel + direction;
        if (level >= 1 && level <= desk.View.ZoomLevels)
        {
            Keep(desk, level);
        }

        desk.Tell(Describe(desk));
    }

    public override void Handle(Command command)
    {
        if (command == Command.Play)
        {
            Submit(Contents);
            return;
        }

        int up = Shell.FromWheel ? -1 : 1;
        int step = command switch
        {
            Command.Up => up,
            Command.Down => -up,
            Command.Right or Command.Forward => 1,
            _ => -1,
        };
        BoardScreen view = _desk.View;
        view.ZoomLevel = ((view.ZoomLevel - 1 + step + view.ZoomLevels) % view.ZoomLevels) + 1;
    }

    public override void Cancel()
    {
        _desk.View.Zoom = _desk.Settings.Zoom;
        _desk.View.ClearNotice();
        base.Cancel();
    }

    public override void Paint(Canvas canvas, bool all)
    {
        if (!_desk.Notices.IsShowing)
        {
            _desk.View.ShowNotice("↑↓ " + Describe(_desk));
        }

        do
        {
            _desk.DrawBoard();
        }
        while (_desk.View.IsBusy);
    }

    private static string Describe(Desk desk) => "Zoom " + desk.View.ZoomLevel.ToString() + " of " + desk.View.ZoomLevels.ToString();

    private static void Keep(Desk desk, int level)
    {
        desk.Shell.CloseAll();
        desk.View.ClearNotice();
        desk.View.ZoomLevel = level < desk.View.ZoomLevels ? level : desk.View.ZoomLevels;
        desk.Settings.Zoom = desk.View.Zoom;
        desk.SettingsChanged();
    }
}
