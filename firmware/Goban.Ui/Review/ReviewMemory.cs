namespace Goban.Ui;

/// <summary>What the Review menu remembers from one opening to the next.</summary>
internal sealed class ReviewMemory
{
    /// <summary>The item last chosen.</summary>
    public string Label = "";

    /// <summary>What was last looked for in the comments.</summary>
    public string Words = "";
}
