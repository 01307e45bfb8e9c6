namespace Goban.Tests.Terminal;

/// <summary>Plays in a real terminal, which tmux provides.</summary>
public sealed class TerminalTests : IDisposable
{
    private readonly Desk _desk = new();
    private bool _started;

    public void Dispose()
    {
        if (_started)
        {
            Tmux("kill-server");
        }

        _desk.Dispose();
    }

    [SkippableFact]
    public void A_game_is_walked_extended_annotated_and_saved()
    {
        string file = _desk.Put("a.sgf", "(;CA[UTF-8]SZ[9](;B[cc]C[First try])(;B[gg]C[Second try]))");
        Start(file);

        Send("f").AndSee("First try");
        Send("v").AndSee("Second try");
        Send("Left", "Enter").AndSee("Move 2");
        Send("Tab").AndSee("> Play Mode");
        Choose("Add/Edit Comment");
        Send("-l", "quiét x碁").Send("Left", "BSpace").AndSee("> quiét _碁");
        Send("Enter", "m").AndSee("Save As");
        Choose("Save");
        Send("q").AndSee("ended with 0");

        Assert.Matches(@"Second try\]\s*;W\[..\]C\[quiét 碁\]", File.ReadAllText(file));
    }

    [SkippableFact]
    public void Letters_are_the_short_cuts_of_a_device_with_a_keyboard()
    {
        Start(_desk.Put("a.sgf", "(;SZ[9];B[cc];W[dd];B[ee]C[The end])"), "--device", "t-deck");

        Send("e").AndSee("The end");
    }

    [SkippableFact]
    public void Arrows_pick_a_value_in_a_field()
    {
        Start();

        Send("m", "Enter").AndSee("Board Size");
        Choose("Board Size");
        AndSee("13x13");
        Choose("9x9");
        AndSee("Handicap");
        Choose("Handicap");
        Send("Up", "Up", "Up", "Enter").AndSee("Start");
        Choose("Start");
        Send("q").AndSee("ended with 0");

        Assert.Equal(["cg", "gc", "gg"], _desk.Resumed().List("black"));
    }

    [SkippableFact]
    public void Control_C_loses_nothing()
    {
        Start();

        Send("Space").AndSee("[X]");
        Send("C-c").AndSee("ended with 0");

        Assert.Equal(1, _desk.Resumed().Number("move"));
    }

    [SkippableFact]
    public void Closing_the_terminal_keeps_even_a_half_typed_comment()
    {
        Start();
        Send("Tab").AndSee("> Play Mode");
        Choose("Add/Edit Comment");
        Send("-l", "half").AndSee("> half_");

        Tmux("kill-server");

        Desk.Until(() => _desk.TryScript("").ExitCode == 0, () => "The card is still in use");
        Assert.Contains("C[half]", _desk.Text("card/sgf/gbn_def.sgf"));
    }

    private void Start(params string[] arguments)
    {
        Desk.Needs("tmux");
        _started = true;
        _desk.Variables["LC_ALL"] = "C.UTF-8";

        // The shell outlives the command, and Ctrl+C, to say how it ended.
        string[] shell = ["sh", "-c", "trap : INT; \"$@\"; echo ended with $?; read line", "sh"];
        Tmux(["new-session", "-d", "-x", "80", "-y", "24", .. shell, .. Desk.Goban, "--card", _desk.Card, .. arguments]);
        AndSee("Move 0");
    }

    private void Choose(string label)
    {
        string Chosen() => Screen().Split('\n').Single(line => line.Contains("> ")).Split("> ")[1].Split("  ")[0].Trim();
        for (int step = 0; Chosen() is string chosen && chosen != label; step++)
        {
            Assert.True(step < 30, $"The menu has no {label}");
            Send("Down");
            Desk.Until(() => Chosen() != chosen, Screen);
        }

        Send("Enter");
    }

    private TerminalTests Send(params string[] keys)
    {
        Tmux(["send-keys", .. keys]);
        return this;
    }

    private void AndSee(string text) => Desk.Until(() => Screen().Contains(text), () => $"'{text}' is not in\n{Screen()}");

    private string Screen() => Tmux("capture-pane", "-p");

    private string Tmux(params string[] arguments) => _desk.Run(["tmux", "-u", "-f", "/dev/null", "-S", _desk.At("tmux"), .. arguments]).Output;
}
