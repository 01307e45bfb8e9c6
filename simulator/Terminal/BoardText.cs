using System.Globalization;
using System.Text;
using Goban.Ui;

namespace Goban.Simulator.Terminal;

/// <summary>Draws the board in characters, two columns a point: X is black, O white, [ ] the cursor and ( ) the last move.</summary>
internal sealed class BoardText(Snapshot state, bool inColour)
{
    private const string PointLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private const string ColumnLetters = "ABCDEFGHJKLMNOPQRSTUVWXYZ";
    private const int Margin = 4;

    private static readonly Dictionary<string, char> MarkSigns = new()
    {
        ["TR"] = '^',
        ["SQ"] = '#',
        ["CR"] = '@',
        ["MA"] = '%',
        ["SL"] = '=',
        ["TB"] = 'x',
        ["TW"] = 'o',
    };

    private readonly HashSet<string> _black = [.. state.Black];
    private readonly HashSet<string> _white = [.. state.White];
    private readonly ILookup<string, string> _marks = state.Marks.ToLookup(mark => mark.Key, mark => mark.Value);

    /// <summary>How many columns each line of <see cref="Lines"/> takes.</summary>
    public int Width(int columns) => Margin + (2 * ShownWidth(columns));

    /// <summary>As much of the board around the cursor as fits.</summary>
    public IEnumerable<string> Lines(int columns, int rows)
    {
        int width = ShownWidth(columns);
        int height = Math.Clamp(rows - 1, 1, state.Height);

        // A mode may hide the cursor.
        string focus = state.Cursor + state.LastMove + "aa";
        int left = TextLayout.FirstShown(PointLetters.IndexOf(focus[0]), width, state.Width);
        int top = TextLayout.FirstShown(PointLetters.IndexOf(focus[1]), height, state.Height);
        string letters = state.Width <= ColumnLetters.Length ? ColumnLetters : PointLetters;
        string heading = string.Concat(letters.Substring(left, width).Select(letter => $"{letter} "));
        yield return Style.Grid.Apply(new string(' ', Margin) + heading, inColour);
        for (int y = top; y < top + height; y++)
        {
            yield return Row(y, left, width);
        }
    }

    private int ShownWidth(int columns) => Math.Clamp((columns - Margin) / 2, 1, state.Width);

    private string Row(int y, int left, int width)
    {
        var row = new StringBuilder(Style.Grid.Apply((state.Height - y).ToString(CultureInfo.InvariantCulture).PadLeft(Margin - 1), inColour));
        string? before = null;
        for (int x = left; x <= left + width; x++)
        {
            string? point = x < left + width ? $"{PointLetters[x]}{PointLetters[y]}" : null;
            row.Append(Gap(before, point)).Append(point == null ? "" : Sign(point));
            before = point;
        }

        return row.ToString();
    }

    // A stone's mark stands in the gap after it, unless a bracket needs the place.
    private string Gap(string? before, string? after) =>
        after == state.Cursor ? Style.Cursor.Apply("[", inColour)
        : before == state.Cursor ? Style.Cursor.Apply("]", inColour)
        : after == state.LastMove ? Style.Mark.Apply("(", inColour)
        : before == state.LastMove ? Style.Mark.Apply(")", inColour)
        : Style.Mark.Apply(before != null && (_black.Contains(before) || _white.Contains(before)) ? MarkAt(before) ?? " " : " ", inColour);

    private string Sign(string point) =>
        _black.Contains(point) ? Style.Black.Apply("X", inColour)
        : _white.Contains(point) ? Style.White.Apply("O", inColour)
        : MarkAt(point) is string mark ? Style.Mark.Apply(mark, inColour)
        : Style.Grid.Apply(".", inColour);

    private string? MarkAt(string point) => _marks[point].FirstOrDefault() switch
    {
        null => null,
        ['L', 'B', ':', .. string label] => TextLayout.Fit(label, 1) is not " " and string first ? first : "?",
        string shape => MarkSigns.TryGetValue(shape, out char sign) ? sign.ToString() : null,
    };
}
