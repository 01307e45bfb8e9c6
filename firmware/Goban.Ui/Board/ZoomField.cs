using Goban.Drawing;
using Goban.Input;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Chooses the zoom level on the board itself.</summary>
internal sealed class ZoomField(Shell shell, BoardScreen view, Zooming zooming) : Screen(shell, Label, Keeper(shell, zooming))
{
    public const string Label = "Zoom Level";

    private const int AnyLevel = 99;

    public override bool ShowsBoard => true;

    public override string Contents => view.ZoomLevel.ToString();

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
        view.ZoomLevel = ((view.ZoomLevel - 1 + step + view.ZoomLevels) % view.ZoomLevels) + 1;
    }

    public override void Cancel()
    {
        zooming.Revert();
        base.Cancel();
    }

    public override void Paint(Canvas canvas, bool all)
    {
        zooming.ShowTrial();
        do
        {
            Shell.DrawBoard(view);
        }
        while (view.IsBusy);
    }

    private static Acceptor Keeper(Shell shell, Zooming zooming) => Numbers.InRange(Label, 1, AnyLevel, level =>
    {
        shell.CloseAll();
        zooming.Keep(level);
    });
}
