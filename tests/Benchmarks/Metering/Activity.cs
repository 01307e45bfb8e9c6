namespace Goban.Benchmarks.Metering;

/// <summary>The costs of each time that one kind of work was done.</summary>
/// <param name="profiles">Whether to keep the costs by method, which is slow.</param>
internal sealed class Activity(string name, bool profiles)
{
    private const int RowsShown = 20;

    private readonly List<Usage> _samples = [];
    private MethodCost[] _total = new MethodCost[profiles ? Meter.Costs.Length : 0];
    private MethodCost[] _worst = [];
    private long _worstOps = -1;

    public IReadOnlyList<Usage> Samples => _samples;

    /// <summary>Sums amounts by the first word of their names, on one line.</summary>
    public static string ByAssembly(IEnumerable<(string Name, double Amount)> rows) => string.Join(", ", rows
        .GroupBy(row => row.Name.Split(' ')[0], (assembly, all) => (Assembly: assembly, Sum: all.Sum(row => row.Amount)))
        .OrderByDescending(group => group.Sum)
        .Select(group => $"{group.Assembly} {group.Sum:N0}"));

    public long Worst(Func<Usage, long> cost) => _samples.Max(cost);

    public long Mean(Func<Usage, long> cost) => (long)Math.Ceiling(_samples.Average(cost));

    public Usage Measure(Func<Usage> totals, Action work)
    {
        MethodCost[] costsBefore = profiles ? [.. Meter.Costs] : [];
        Usage before = totals();
        work();
        Usage usage = totals() - before;
        _samples.Add(usage);
        if (profiles)
        {
            MethodCost[] costs = [.. costsBefore.Select((cost, method) => Meter.Costs[method] - cost)];
            _total = [.. _total.Select((cost, method) => cost + costs[method])];
            (_worst, _worstOps) = usage.Ops > _worstOps ? (costs, usage.Ops) : (_worst, _worstOps);
        }

        return usage;
    }

    public void PrintProfile(TextWriter output)
    {
        Print(output, $"{name}, mean of {_samples.Count}", _total, _samples.Count, Mean);
        if (_samples.Count > 1)
        {
            Print(output, $"{name}, costliest", _worst, 1, cost => cost(_samples.MaxBy(sample => sample.Ops)));
        }
    }

    private static void Print(TextWriter output, string title, MethodCost[] costs, double samples, Func<Func<Usage, long>, long> figure)
    {
        var methods = Meter.Methods.Zip(costs, (method, cost) => (Name: method, Cost: cost)).Where(method => method.Cost.Ops > 0).ToList();
        output.WriteLine($"\n== {title}: {figure(usage => usage.Ops):N0} ops, {figure(usage => usage.Pixels):N0} pixels, "
            + $"{figure(usage => usage.BytesRead):N0} bytes read and {figure(usage => usage.BytesWritten):N0} written in {figure(usage => usage.CardCalls):N0} calls");
        output.WriteLine(ByAssembly(methods.Select(method => (method.Name, method.Cost.Ops / samples))));
        output.WriteLine($"{"own ops",12} {"with callees",12} {"calls",10} {"allocations",11}");
        var shown = methods.OrderByDescending(method => method.Cost.Ops).Take(RowsShown)
            .Union(methods.OrderByDescending(method => method.Cost.OpsWithCallees).Take(RowsShown / 2))
            .Union(methods.Where(method => method.Cost.Allocations > 0).OrderByDescending(method => method.Cost.Allocations).Take(RowsShown / 4));
        foreach (var (method, cost) in shown)
        {
            output.WriteLine($"{cost.Ops / samples,12:N0} {cost.OpsWithCallees / samples,12:N0} {cost.Calls / samples,10:N1} {cost.Allocations / samples,11:N2}  {method}");
        }
    }
}
