using Goban.Ui;

namespace Goban.Simulator.Terminal;

/// <summary>Lays out a snapshot as lines of a terminal: the board, and beside it the panel or the open menu, field or page.</summary>
internal sealed class ScreenText(Snapshot state, int columns, bool inColour)
{
    private const int NarrowestSide = 28;
    private const int WidestSide = 72;
    private const string Gutter = "  ";

    /// <summary>How many lines of a long comment or page are passed over. <see cref="Lines"/> brings it into range.</summary>
    public int Scroll { get; set; }

    public string Heading()
    {
        string unsaved = state.Unsaved ? " (unsaved)" : "";
        string game = state.Games > 1 ? $"  game {state.Game} of {state.Games}" : "";
        return Style.Heading.Apply(TextLayout.Fit(state.File + unsaved + game, columns).TrimEnd(), inColour);
    }

    public List<string> Lines(int rows)
    {
        var board = new BoardText(state, inColour);
        int room = columns - NarrowestSide - Gutter.Length;
        if (room < Math.Min(board.Width(columns), NarrowestSide))
        {
            // Too narrow for both side by side.
            List<string> above = state.Screen == "board" ? [.. board.Lines(columns, rows - 2)] : [];
            return [.. above, .. Side(columns, rows - above.Count)];
        }

        int width = board.Width(room);
        List<string> left = [.. board.Lines(room, rows)];
        List<string> right = [.. Side(Math.Min(WidestSide, columns - width - Gutter.Length), rows)];
        return [.. Enumerable.Range(0, Math.Max(left.Count, right.Count))
            .Select(row => ((left.ElementAtOrDefault(row) ?? new string(' ', width)) + Gutter + right.ElementAtOrDefault(row)).TrimEnd())];
    }

    private IEnumerable<string> Side(int width, int rows)
    {
        if (state.Screen == "board")
        {
            List<string> panel = [.. Panel().SelectMany(line => TextLayout.Wrap(line, width))];
            return panel.Concat(Page(state.Comment.Trim(), width, rows - panel.Count)).Take(rows);
        }

        var body = state.Screen switch
        {
            _ when state.Items.Length > 0 => Menu(width, rows - 2),
            "field" => Field(width, rows - 2),
            _ => Page(state.Text, width, rows - 2),
        };
        return [Style.Heading.Apply(TextLayout.Fit(state.Title, width), inColour), "", .. body];
    }

    private IEnumerable<string> Panel()
    {
        yield return $"Move {state.Move}, {(state.ToPlay == "B" ? "Black (X)" : "White (O)")} to play {state.Markers}";
        yield return state.Tool;
        yield return $"{Player("PB", "Black")}: {state.CapturedByBlack} captured";
        yield return $"{Player("PW", "White")}: {state.CapturedByWhite} captured";
        yield return "";
    }

    private string Player(string key, string colour) =>
        state.Info.FirstOrDefault(entry => entry.Key == key)?.Value is { Length: > 0 } name && name != colour ? $"{colour}, {name}" : colour;

    private IEnumerable<string> Menu(int width, int rows)
    {
        int first = TextLayout.FirstShown(state.Selected, rows, state.Items.Length);
        for (int item = first; item < Math.Min(first + rows, state.Items.Length); item++)
        {
            string value = state.Values[item] is { Length: > 0 } shown ? $"  {shown}" : "";
            string line = TextLayout.Fit($"{(item == state.Selected ? '>' : ' ')} {state.Items[item]}{value}", width);
            yield return item == state.Selected ? Style.Chosen.Apply(line, inColour) : line;
        }
    }

    private IEnumerable<string> Field(int width, int rows)
    {
        if (state.Caret < 0)
        {
            return TextLayout.Wrap($"> {state.Text}", width);
        }

        List<string> lines = [.. TextLayout.Wrap($"> {state.Text.Insert(state.Caret, "_")}", width)];
        int caretLine = TextLayout.Wrap($"> {state.Text[..state.Caret]}_", width).Count() - 1;
        return lines.Skip(TextLayout.FirstShown(caretLine, rows, lines.Count)).Take(rows);
    }

    private List<string> Page(string text, int width, int rows)
    {
        List<string> lines = [.. TextLayout.Wrap(text, width)];
        if (lines.Count <= rows || rows < 2)
        {
            Scroll = 0;
            return lines;
        }

        Scroll = Math.Clamp(Scroll, 0, lines.Count - (rows - 1));
        string hint = TextLayout.Fit($"j, k scroll: {Scroll + rows - 1} of {lines.Count}", width);
        return [.. lines.GetRange(Scroll, rows - 1), Style.Quiet.Apply(hint, inColour)];
    }
}
