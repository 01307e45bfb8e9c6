using Goban.Widgets;

namespace Goban.Ui;

internal sealed class StudyMenu(Shell shell, Activities activities, ICatalogue catalogue) : BoardMenu(shell, "Study", activities)
{
    protected override void Build()
    {
        if (Activities.Mode != null && Activities.Mode.HidesAnswers)
        {
            Activities.Mode.AddItems(this);
        }

        Add(BookList.Label, Row.LeadsOn, () => catalogue.Open(Page.ProblemBooks));
        AddMode("Problem Mode", ActivityKind.Problem, catalogue);
        AddMode("Guess Mode", ActivityKind.Guess, catalogue);
        Add(PlayHereMenu.Label, Row.LeadsOn, () => catalogue.Open(Page.PlayHere));
        AddStep(LessonMode.Name, catalogue.TakeUpLesson);
    }
}
