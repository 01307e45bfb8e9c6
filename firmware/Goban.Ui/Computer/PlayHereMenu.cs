using Goban.Rules;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Lets the player take either colour against the computer from the position on the board.</summary>
internal sealed class PlayHereMenu(Shell shell, Activities activities, Matches matches) : BoardMenu(shell, Label, activities)
{
    public const string Label = "Play the Computer";

    public static void AddLevel(Menu menu, Shell shell, Matches matches) => menu.Add("Level", matches.Level.ToString(), () =>
        shell.Push(DialField.ForNumber(shell, "Level", Engine.Level.Lowest, Engine.Level.Highest, matches.Level, level => matches.Level = level, wraps: false)));

    protected override void Build()
    {
        Activity? match = Activities.Find(ActivityKind.Match);
        if (match != null)
        {
            AddAction("Stop the Computer", () => Activities.Stop(match));
        }

        AddStep("Take Black", "from here", () => Take(Stone.Black));
        AddStep("Take White", "from here", () => Take(Stone.White));
        AddLevel(this, Shell, matches);
    }

    private void Take(Stone colour)
    {
        Activities.StopMode();
        matches.StartHere(colour);
    }
}
