namespace Goban.Tests.Support;

/// <summary>How a program ended, and what it printed.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Errors)
{
    public string[] Lines => Output.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Asserts a failure that is explained in one line, and nothing else.</summary>
    public void IsRefusal(string cause)
    {
        Assert.NotEqual(0, ExitCode);
        Assert.Equal("", Output);
        Assert.Matches(@"\Agoban: [^\n]+\n\z", Errors);
        Assert.Contains(cause, Errors, StringComparison.Ordinal);
    }
}
