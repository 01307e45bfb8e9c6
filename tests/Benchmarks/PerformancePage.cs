using System.Globalization;
using System.Text.RegularExpressions;

namespace Goban.Benchmarks;

/// <summary>Writes a run's figures into the tables of a Markdown page. A row names its figure first, and a column's heading says what it holds.</summary>
internal static partial class PerformancePage
{
    // The range of IL operations a second that an ESP32 is thought to reach.
    private const double Slowest = 200_000;
    private const double Fastest = 1_600_000;

    /// <param name="isKogos">Whether the run was given the real dictionary, whose figures have a column of their own.</param>
    public static string Update(string page, Report report, bool isKogos)
    {
        var figures = report.Figures.ToDictionary();
        string[] headings = [];
        return string.Join('\n', page.Split('\n').Select(line =>
        {
            string[] cells = [.. line.Split('|').Select(cell => cell.Trim())];
            headings = !line.StartsWith('|') ? [] : headings.Length == 0 ? cells : headings;
            string name = FigureName().Match(line).Groups[1].Value;
            return figures.TryGetValue(name, out long value)
                ? string.Join(" | ", cells.Zip(headings, (cell, heading) => Cell(heading, name, value, isKogos) ?? cell)).Trim()
                : line;
        }));
    }

    private static string? Cell(string heading, string name, long value, bool isKogos) => heading switch
    {
        "Measured" or "Generated" when !isKogos => Number(value),
        "Kogo's" when isKogos => Number(value),
        "Budget" => Budgets.Limits.TryGetValue(name, out long limit) ? Number(limit) : "",
        "ESP32 (estimate)" when !isKogos => name.EndsWith("Ops", StringComparison.Ordinal) ? Time(value) : "",
        "Share of an ESP32 (estimate)" => Range(100 * value / Fastest, 100 * value / Slowest, "%"),
        _ => null,
    };

    private static string Time(long ops) =>
        ops < Slowest ? Range(1000 * ops / Fastest, 1000 * ops / Slowest, " ms") : Range(ops / Fastest, ops / Slowest, " s");

    private static string Range(double least, double most, string unit) => $"{Rounded(least)} to {Rounded(most)}{unit}";

    private static string Rounded(double value) => value.ToString(value < 10 ? "0.#" : "N0", CultureInfo.InvariantCulture);

    private static string Number(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^\| `(\w+)` \|")]
    private static partial Regex FigureName();
}
