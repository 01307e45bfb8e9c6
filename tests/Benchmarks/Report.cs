using System.Text.Json;
using Goban.Benchmarks.Metering;

namespace Goban.Benchmarks;

/// <summary>The figures of a run, by name.</summary>
internal sealed class Report
{
    private readonly OrderedDictionary<string, long> _figures = [];

    /// <summary>A line for each figure that is over its budget.</summary>
    public IEnumerable<string> Excesses => Figures
        .Where(figure => Budgets.Limits.TryGetValue(figure.Key, out long limit) && figure.Value > limit)
        .Select(figure => $"{figure.Key} is {figure.Value:N0}, over its budget of {Budgets.Limits[figure.Key]:N0}");

    /// <summary>Those with a budget come first.</summary>
    public IEnumerable<KeyValuePair<string, long>> Figures => _figures.OrderBy(figure => (uint)Budgets.Limits.IndexOf(figure.Key));

    /// <summary>Records a figure, unless a worse one has that name.</summary>
    public void AtLeast(string name, long value) => _figures[name] = Math.Max(value, _figures.GetValueOrDefault(name));

    /// <summary>Records the operations and card traffic of some work, under names that start with its own.</summary>
    public void Add(string work, Usage usage)
    {
        AtLeast(work + "Ops", usage.Ops);
        AtLeast(work + "BytesRead", usage.BytesRead);
        AtLeast(work + "BytesWritten", usage.BytesWritten);
        AtLeast(work + "CardCalls", usage.CardCalls);
        AtLeast(work + "CardOpens", usage.CardOpens);
        AtLeast(work + "CardSeeks", usage.CardSeeks);
    }

    public string ToJson() => JsonSerializer.Serialize(new OrderedDictionary<string, long>(Figures));

    public string ToTable() => string.Join('\n', Figures.Select(figure =>
        $"{figure.Key,-36}{figure.Value,15:N0}{(Budgets.Limits.TryGetValue(figure.Key, out long limit) ? $"  of {limit:N0}" : "")}"));
}
