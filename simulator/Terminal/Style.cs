namespace Goban.Simulator.Terminal;

/// <summary>A look for some text, as the parameters of an ANSI colour sequence. Nothing is told by colour alone.</summary>
internal sealed record Style(string Code)
{
    private const string Wood = "48;5;179";

    public static readonly Style Grid = new($"{Wood};38;5;94");
    public static readonly Style Black = new($"{Wood};1;38;5;16");
    public static readonly Style White = new($"{Wood};1;38;5;231");
    public static readonly Style Mark = new($"{Wood};1;38;5;19");
    public static readonly Style Cursor = new($"{Wood};1;38;5;160");
    public static readonly Style Heading = new("1");
    public static readonly Style Quiet = new("2");
    public static readonly Style Chosen = new("7");

    public string Apply(string text, bool inColour) => inColour ? $"\e[{Code}m{text}\e[0m" : text;
}
