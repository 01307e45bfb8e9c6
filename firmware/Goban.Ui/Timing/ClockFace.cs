using Goban.Drawing;
using Goban.Input;
using Goban.Rules;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The clock alone, in large digits, for a game on a real board. Play presses it, and Down pauses it.</summary>
internal sealed class ClockFace(Shell shell, GameClock clock, ButtonMapper mapper) : Screen(shell, Label)
{
    public const string Label = "Clock Only";

    private readonly Caption _caption = new();

    // What is shown of each player: the figure, and in its sign whether their time runs.
    private int _black;
    private int _white;

    public override string Contents => Line(Stone.Black) + "\n" + Line(Stone.White);

    public override void Handle(Command command)
    {
        if (Shell.Repeats > 0)
        {
            return;
        }

        if (command == Command.Play && clock.IsRunning)
        {
            clock.Press();
        }
        else if (command is Command.Play or Command.Down)
        {
            clock.Run(!clock.IsRunning);
        }
    }

    public override bool Tick()
    {
        bool hasChanged = Look(Stone.Black) != _black || Look(Stone.White) != _white;
        if (hasChanged)
        {
            Shell.Touch();
        }

        return hasChanged;
    }

    public override void Paint(Canvas canvas, bool all)
    {
        int line = Shell.Font.Height;
        int height = (canvas.Height - Shell.BodyTop - line - 1) / 2;
        if (all || (Look(Stone.Black) ^ _black) < 0 || (Look(Stone.White) ^ _white) < 0)
        {
            string play = mapper.Gesture(InputContext.Menu, Command.Play) ?? "";
            string turn = Colours.Name(clock.Turn);
            string hint = clock.IsOver ? turn + " loses on time"
                : clock.IsRunning ? play + ": done   " + mapper.Gesture(InputContext.Menu, Command.Down) + ": pause"
                : "Paused. " + play + ": start " + turn;
            int top = Shell.BodyTop + (2 * height);
            Shell.PaintTitle(Title);
            canvas.Text(Shell.Font, hint, 0, top, canvas.Width, canvas.Height - top, canvas.Theme.DimText, canvas.Theme.Paper, Align.Centre);
        }

        _black = PaintPlayer(canvas, Stone.Black, Shell.BodyTop, height, all ? 0 : _black);
        _white = PaintPlayer(canvas, Stone.White, Shell.BodyTop + height, height, all ? 0 : _white);
    }

    // The seven segments of each digit, from the top clockwise and then the middle.
    private static int SegmentsOf(int digit) => ((digit < 4 ? 0x4F5B063F : digit < 8 ? 0x077D6D66 : 0x6F7F) >> (digit % 4 * 8)) & 0x7F;

    private static void PaintDigit(Canvas canvas, int segments, int x, int y, int size, int stroke, ushort colour)
    {
        for (int segment = 0; segment < 7; segment++)
        {
            bool isLevel = segment % 3 == 0;
            int left = segment is 1 or 2 ? x + size : x;
            int top = segment == 3 ? y + size + size : segment is 2 or 4 or 6 ? y + size : y;
            if ((segments & (1 << segment)) != 0)
            {
                canvas.Fill(left, top, isLevel ? size + stroke : stroke, isLevel ? stroke : size + stroke, colour);
            }
        }
    }

    private int Look(Stone player) => clock.FigureOf(player) | (clock.IsRunning && clock.Turn == player ? int.MinValue : 0);

    private string Line(Stone player) => Colours.Name(player) + " " + new string(Figure.Spell(clock.FigureOf(player), _caption).Text, 0, _caption.Count);

    /// <returns>What is shown now.</returns>
    private int PaintPlayer(Canvas canvas, Stone player, int y, int height, int shown)
    {
        int look = Look(player);
        if (look == shown)
        {
            return look;
        }

        Theme theme = canvas.Theme;
        int figure = look & int.MaxValue;
        int line = Shell.Font.Height;
        int left = Shell.Margin + Shell.Font.Width("White ");
        ushort paper = look >= 0 ? theme.Paper : (figure & Figure.IsUrgent) != 0 ? theme.Warning : theme.Selection;
        ushort colour = look < 0 ? theme.SelectionText : theme.Text;
        char[] before = Figure.Spell(shown & int.MaxValue, new Caption()).Text;
        char[] text = Figure.Spell(figure, _caption).Text;
        int count = _caption.Count;
        bool all = Figure.Periods(figure) != Figure.Periods(shown) || shown == 0
            || ((look ^ shown) & (int.MinValue | Figure.IsUrgent)) != 0 || before[count - 1] == 0 || before[count] != 0;
        if (all)
        {
            int periods = Figure.Periods(figure);
            int top = y + ((height - (periods > 0 ? 2 * line : line)) / 2);
            canvas.Fill(0, y, canvas.Width, height, paper);
            canvas.Text(Shell.Font, Colours.Name(player), Shell.Margin, top, left - Shell.Margin, line, colour, paper);
            canvas.Text(Shell.Font, periods.ToString() + " left", Shell.Margin, top + line, left - Shell.Margin, periods > 0 ? line : 0, colour, paper);
        }

        // A digit with the gap after it is seven strokes wide and nine high, and a colon three wide.
        int stroke = (canvas.Width - left) / (count > 5 ? (7 * count) - 8 : 31);
        stroke = stroke * 10 < height ? stroke : height / 10;
        y += (height - (9 * stroke)) / 2;
        for (int index = count - 1, x = canvas.Width; index >= 0; index--)
        {
            x -= (text[index] == ':' ? 3 : 7) * stroke;
            if (text[index] == ':')
            {
                canvas.Fill(x, y + (2 * stroke), stroke, stroke, colour);
                canvas.Fill(x, y + (6 * stroke), stroke, stroke, colour);
            }
            else if (all || text[index] != before[index])
            {
                canvas.Fill(x, y, 5 * stroke, 9 * stroke, paper);
                PaintDigit(canvas, SegmentsOf(text[index] - '0'), x, y, 4 * stroke, stroke, colour);
            }
        }

        return look;
    }
}
