using System.Text;
using Goban.Simulator.Hardware;

namespace Goban.Simulator.Terminal;

/// <summary>Plays in a terminal, drawn from the same snapshot that a script's <c>state</c> prints.</summary>
internal sealed class TerminalPlay(Handheld handheld)
{
    private const string EnterScreen = "\e[?1049h\e[?25l";
    private const string LeaveScreen = "\e[?25h\e[?1049l";
    private const int PrintedColumns = 80;
    private const int PrintedRows = 60;
    private const int PollMilliseconds = 20;
    private const char ControlN = '\u000E';

    private readonly bool _inColour = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
    private bool _stale = true;
    private (int Columns, int Rows) _size;
    private string _screen = "board";
    private string _page = "";
    private string _notice = "";
    private int _scroll;

    public static bool IsAvailable =>
        !Console.IsInputRedirected && !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    /// <summary>Prints the board once, for when there is neither a display nor a terminal.</summary>
    public static void Print(Handheld handheld, string? path, TextWriter output)
    {
        handheld.PowerOn(path);
        var state = handheld.Remote.Snapshot();
        var screen = new ScreenText(state, Math.Max(PrintedColumns, (2 * state.Width) + 42), inColour: false);
        string[] notices = handheld.TakeNotices() is { Length: > 0 } told ? [.. TextLayout.Wrap(told, int.MaxValue)] : [];
        foreach (string line in (string[])[screen.Heading(), .. screen.Lines(PrintedRows), .. notices])
        {
            output.WriteLine(line);
        }

        output.WriteLine("There is no display or terminal to play on. Run goban in one, or drive it with 'goban script'; see 'goban --help'.");
    }

    /// <summary>Plays until the player quits or <paramref name="stop"/> asks for it.</summary>
    public void Run(string? path, CancellationToken stop)
    {
        try
        {
            Play(path, stop);
        }
        catch (IOException)
        {
            // The terminal was closed, which is one more way to quit.
        }
    }

    private void Play(string? path, CancellationToken stop)
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        Console.Write(EnterScreen);
        try
        {
            handheld.Lcd.Changed += () => _stale = true;
            handheld.PowerOn(path);
            while (!handheld.HasQuit && !stop.IsCancellationRequested && ReadKeys(stop))
            {
                int rest = handheld.Poll();
                DrawIfStale();
                handheld.Clock.Sleep(Math.Min(rest, PollMilliseconds));
            }
        }
        finally
        {
            Console.Write(LeaveScreen);
        }
    }

    /// <returns>False when the player quits.</returns>
    private bool ReadKeys(CancellationToken stop)
    {
        // A terminal that has been closed has a key available for ever.
        while (!stop.IsCancellationRequested && Console.KeyAvailable)
        {
            var key = Console.ReadKey(intercept: true);
            (_stale, _notice) = (true, "");
            if (handheld.IsOn && handheld.Remote.IsTyping)
            {
                Type(key);
            }
            else if (key.KeyChar is 'q' or 'Q')
            {
                return false;
            }
            else if (handheld.IsAsleep)
            {
                handheld.PowerOn();
            }
            else
            {
                Act(key);
            }
        }

        return true;
    }

    private void Act(ConsoleKeyInfo key)
    {
        string? action = TerminalKeys.Action(key);
        if (key.KeyChar is 'j' or 'k' || (_screen == "text" && action is "up" or "down"))
        {
            _scroll += key.KeyChar == 'j' || action == "down" ? 1 : -1;
        }
        else if (handheld.Keymap.HasKeyboard && char.IsAsciiLetter(key.KeyChar))
        {
            handheld.Type(key.KeyChar);
        }
        else if (action != null)
        {
            handheld.Remote.Do(action);
        }
    }

    private void Type(ConsoleKeyInfo key)
    {
        int? typed = key switch
        {
            { Key: ConsoleKey.Enter } => '\n',
            { Key: ConsoleKey.Backspace } => '\b',
            { Key: ConsoleKey.Escape } => '\e',
            { KeyChar: ControlN } => '\r',
            _ when char.IsHighSurrogate(key.KeyChar) =>
                Rune.TryCreate(key.KeyChar, Console.ReadKey(intercept: true).KeyChar, out var pair) ? pair.Value : null,
            _ => char.IsControl(key.KeyChar) ? null : key.KeyChar,
        };
        if (typed is int character)
        {
            handheld.Remote.Key(character);
        }
        else if (TerminalKeys.FieldAction(key, hasCaret: handheld.Remote.Snapshot().Caret >= 0) is string action)
        {
            handheld.Remote.Do(action);
        }
    }

    private void DrawIfStale()
    {
        // A terminal that does not know its size reports 0.
        var size = Console.WindowWidth > 0 && Console.WindowHeight > 0 ? (Console.WindowWidth, Console.WindowHeight) : (80, 24);
        if (!_stale && size == _size && (handheld.IsOn || _screen == "off"))
        {
            return;
        }

        (_stale, _size) = (false, size);
        Console.Write($"\e[H{string.Join("\e[K\r\n", Frame(_size.Columns - 1, _size.Rows))}\e[J");
    }

    private IEnumerable<string> Frame(int columns, int rows)
    {
        var state = handheld.Remote.Snapshot();
        string page = state.Screen == "board" ? state.Comment : state.Text;
        var screen = new ScreenText(state, columns, _inColour) { Scroll = page == _page ? _scroll : 0 };

        // A notice stays until the next key, because nothing draws the eye to it here.
        _notice = handheld.TakeNotices() is { Length: > 0 } told ? told.Replace("\n", "  ") : _notice;
        List<string> foot =
        [
            .. TextLayout.Wrap(_notice, columns).Take(3).Select(line => Style.Heading.Apply(line, _inColour)),
            .. TextLayout.Wrap(TerminalKeys.Help(state), columns).Select(line => Style.Quiet.Apply(line.Trim(), _inColour)),
        ];
        List<string> lines = [screen.Heading(), .. screen.Lines(Math.Max(4, rows - 1 - foot.Count)), .. foot];
        (_screen, _page, _scroll) = (state.Screen, page, screen.Scroll);
        return lines.Take(rows);
    }
}
