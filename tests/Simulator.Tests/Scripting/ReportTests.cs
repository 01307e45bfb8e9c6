using System.Text.Json;

namespace Goban.Tests.Scripting;

/// <summary>Faults that users of other Go programs reported: each is a file, a script, and what its states must show.</summary>
public sealed class ReportTests : IDisposable
{
    private static readonly string Folder = Repository.Shared("sgf/reports");

    private readonly Desk _desk = new();

    public static TheoryData<string> Reports =>
        Directory.Exists(Folder) ? [.. Directory.GetFiles(Folder, "*.json").Select(path => Path.GetFileName(path)).Order()] : ["none"];

    public void Dispose() => _desk.Dispose();

    [SkippableTheory]
    [MemberData(nameof(Reports))]
    public void A_reported_file_gives_the_right_result(string name)
    {
        Skip.IfNot(Repository.HasShared, Repository.NoShared);
        var report = JsonElement.Parse(File.ReadAllText(Path.Join(Folder, name)));
        _desk.Put("card/sgf/" + report.Text("file"), File.ReadAllBytes(Path.Join(Folder, report.Text("file"))));

        var states = _desk.Script(string.Join('\n', report.List("steps")));

        Assert.Equal(report.GetProperty("states").GetArrayLength(), states.Length);
        foreach (var (wanted, state) in report.GetProperty("states").EnumerateArray().Zip(states))
        {
            Assert.All(wanted.EnumerateObject(), key => Check(key, state));
        }
    }

    // A key that ends in ~ must contain the value, and a dot leads into an object.
    private static void Check(JsonProperty wanted, JsonElement state)
    {
        var found = wanted.Name.TrimEnd('~').Split('.').Aggregate(state, (within, key) => within.GetProperty(key));
        bool holds = !wanted.Name.EndsWith('~') ? JsonElement.DeepEquals(wanted.Value, found)
            : found.ValueKind == JsonValueKind.Array ? found.EnumerateArray().Any(item => JsonElement.DeepEquals(wanted.Value, item))
            : found.GetString()!.Contains(wanted.Value.GetString()!, StringComparison.Ordinal);
        Assert.True(holds, $"{wanted.Name} should be {wanted.Value.GetRawText()}, and is {found.GetRawText()}");
    }
}
