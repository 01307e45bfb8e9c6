using Goban.Benchmarks;

namespace Goban.Tests.Benchmarks;

public class ReportTests
{
    private readonly Report _report = new();

    public ReportTests()
    {
        _report.AtLeast("unjudgedOps", 6_000_000);
        _report.AtLeast("stepOps", 8_001);
        _report.AtLeast("stepOps", 10);
        _report.AtLeast("cursorOps", 3_000);
    }

    [Fact]
    public void The_worst_of_each_figure_is_reported_with_the_budgeted_ones_first() =>
        Assert.Equal("""{"cursorOps":3000,"stepOps":8001,"unjudgedOps":6000000}""", _report.ToJson());

    [Fact]
    public void Only_a_figure_over_its_budget_fails() => Assert.StartsWith("stepOps is", Assert.Single(_report.Excesses));

    [Fact]
    public void A_page_gets_new_figures_and_keeps_its_words()
    {
        const string Head = "Text | with a bar\n\n| Figure | Work | Generated | Kogo's | Budget | ESP32 (estimate) |\n|---|---|---|---|---|---|\n";

        string page = PerformancePage.Update(Head + "| `cursorOps` | Move | 1 | 2 | 3 | 4 |\n| `other` | a | b |\n", _report, isKogos: false);

        Assert.Equal(Head + "| `cursorOps` | Move | 3,000 | 2 | 3,000 | 1.9 to 15 ms |\n| `other` | a | b |\n", page);
    }
}
