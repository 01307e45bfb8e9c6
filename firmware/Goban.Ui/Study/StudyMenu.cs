namespace Goban.Ui;

internal sealed class StudyMenu(Desk desk) : BoardMenu(desk, "Study")
{
    protected override void Build()
    {
        if (Desk.Mode is ProblemMode or GuessMode)
        {
            Desk.Mode.AddItems(this);
        }

        AddStep("Problem Mode", () => ProblemMode.Start(Desk));
        AddStep("Guess Mode", () => GuessMode.Start(Desk));
    }
}
