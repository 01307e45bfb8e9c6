using System.Collections;
using Goban.Drawing;
using Goban.Game;
using Goban.Platform;
using Goban.Rules;
using Goban.Sgf;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>The game and the open screen at one moment. Points are SGF's, such as <c>pd</c>.</summary>
/// <remarks>It holds whole texts and lists, so it is for a host with memory to spare. Text that the card fails to give is empty.</remarks>
public sealed class Snapshot
{
    internal Snapshot(Parts parts)
    {
        Session session = parts.Session;
        OpenGame game = session.Game;
        Status status = parts.View.Status;
        Screen? top = parts.Power.IsOn ? parts.Shell.Top : null;
        Screen = !parts.Power.IsOn ? "off" : top == null ? "board" : top.IsField ? "field" : top is ListScreen ? "menu" : "text";
        Title = top == null ? "" : top.Title;
        Caret = top is TextField field ? field.Caret : -1;
        Notice = parts.Notices.Text;
        Tool = parts.Presenter.Tool;
        File = session.Path;
        Unsaved = session.Unsaved;
        Game = session.Games.Current + 1;
        Games = session.Games.Count;
        Width = game.Diagram.Width;
        Height = game.Diagram.Height;
        Move = game.Position.MoveNumber;
        ToPlay = status.ToPlay == Stone.White ? "W" : "B";
        Cursor = NameOf(parts.View.Cursor);
        Trial? trial = game.Position.Tried > 0 ? game.Trial : null;
        LastMove = NameOf(trial == null ? game.Here.Move : trial.Points[trial.Count - 1]);
        Black = PointsWhere(game.Diagram, point => game.Diagram.Stones[point] == Stone.Black);
        White = PointsWhere(game.Diagram, point => game.Diagram.Stones[point] == Stone.White);
        BoardMode? mode = parts.Activities.Mode;
        Score = mode == null ? "" : mode.Score;
        Dead = mode == null ? new string[0] : PointsWhere(game.Diagram, mode.IsDead);
        Verdict = mode == null ? "" : mode.Verdict;
        Thinking = parts.Power.IsOn && parts.Activities.Find(ActivityKind.Match) is Match { IsThinking: true };
        GameClock? clock = parts.Activities.Find(ActivityKind.Clock) is GameClock { IsShown: true } shown ? shown : null;
        BlackSeconds = clock == null ? session.Times.BlackSeconds : Figure.Seconds(clock.FigureOf(Stone.Black));
        WhiteSeconds = clock == null ? session.Times.WhiteSeconds : Figure.Seconds(clock.FigureOf(Stone.White));
        CapturedByBlack = game.Position.CapturedByBlack;
        CapturedByWhite = game.Position.CapturedByWhite;
        Children = status.HasNext ? game.Here.Children : 0;
        Markers = (status.HasNext ? "+" : "") + (status.HasSiblings ? "*" : "") + (status.HasComment ? "C" : "");
        try
        {
            ReadScreen(top);
            game.Ready();
            Comment = mode?.OwnText ?? (status.HasComment ? CodePoints.ReadAll(game.Here.Comment) : "");
            Info = InfoOf(session.Info);
            OnMainLine = session.Branches.IsOnMainLine;
            ArrayList next = status.HasNext ? session.Branches.Next() : new ArrayList();
            Next = next.Count == 0 ? Next : PointsWhere(game.Diagram, point => next.Contains(point));
            Marks = trial != null ? NumbersOf(trial) : mode == null || mode.LetteredPoint(0) == Point.None ? MarksOf(game.Markup) : LettersOf(mode);
        }
        catch (CardException)
        {
            // The player's own next step reports the fault.
        }
    }

    private delegate bool PointTest(int point);

    /// <summary><c>board</c>, <c>menu</c>, <c>field</c>, <c>text</c> or <c>off</c>.</summary>
    public string Screen { get; }

    /// <summary>Empty on the board.</summary>
    public string Title { get; }

    /// <summary>The labels of the open menu, or of a field's choices.</summary>
    public string[] Items { get; private set; } = new string[0];

    /// <summary>What stands beside each item, or an empty string.</summary>
    public string[] Values { get; private set; } = new string[0];

    /// <summary>As <see cref="Values"/>, without the sign that an item leads to another list, and with what is known of a file.</summary>
    public string[] Details { get; private set; } = new string[0];

    /// <summary>An index into <see cref="Items"/>, or -1.</summary>
    public int Selected { get; private set; } = -1;

    /// <summary>What the open field holds or the open page shows.</summary>
    public string Text { get; private set; } = "";

    /// <summary>An index into <see cref="Text"/>, or -1 unless the keyboard is open.</summary>
    public int Caret { get; }

    /// <summary>The notice that is on the LCD, or an empty string.</summary>
    public string Notice { get; }

    /// <summary>The tool or mode, as the panel names it.</summary>
    public string Tool { get; }

    /// <summary>The game's path on the card.</summary>
    public string File { get; }

    /// <summary>Whether the game differs from what was last opened or saved.</summary>
    public bool Unsaved { get; }

    /// <summary>The game's place in its file, from 1.</summary>
    public int Game { get; }

    /// <summary>The games found in the file so far.</summary>
    public int Games { get; }

    /// <summary>In points.</summary>
    public int Width { get; }

    /// <summary>In points.</summary>
    public int Height { get; }

    /// <summary>The number of the last move played, or 0.</summary>
    public int Move { get; }

    /// <summary><c>B</c> or <c>W</c>.</summary>
    public string ToPlay { get; }

    /// <summary>Empty while a mode hides the cursor.</summary>
    public string Cursor { get; }

    /// <summary>Empty for a pass, and for a node without a move.</summary>
    public string LastMove { get; }

    /// <summary>The points of the black stones, in ordinal order.</summary>
    public string[] Black { get; }

    /// <summary>The points of the white stones, in ordinal order.</summary>
    public string[] White { get; }

    /// <summary>The white stones that have been taken off the board.</summary>
    public int CapturedByBlack { get; }

    /// <summary>The black stones that have been taken off the board.</summary>
    public int CapturedByWhite { get; }

    /// <summary>The current node's children, as far as they are known and no mode hides them.</summary>
    public int Children { get; }

    /// <summary>Those of <c>+</c>, <c>*</c> and <c>C</c> that the panel shows.</summary>
    public string Markers { get; }

    /// <summary>The current node's comment, unless a mode hides it or shows words of its own.</summary>
    public string Comment { get; } = "";

    /// <summary>The game information that is set, by SGF name.</summary>
    public Entry[] Info { get; } = new Entry[0];

    /// <summary>The current node's marks by point, such as <c>TR</c> or <c>LB:a</c>.</summary>
    public Entry[] Marks { get; } = new Entry[0];

    /// <summary>In Problem Mode <c>open</c>, <c>right</c> or <c>wrong</c>, and otherwise empty.</summary>
    public string Verdict { get; }

    /// <summary>The result of the count or the estimate that the board shows, as SGF's RE spells it, or an empty string.</summary>
    public string Score { get; }

    /// <summary>The points of the stones that this count takes as dead, in ordinal order.</summary>
    public string[] Dead { get; }

    /// <summary>Whether the computer is choosing a move.</summary>
    public bool Thinking { get; }

    /// <summary>Whether the board shows a node of the game's main line.</summary>
    public bool OnMainLine { get; }

    /// <summary>The points of the moves that follow the current node, in ordinal order, as far as they are known and no mode hides them.</summary>
    public string[] Next { get; } = new string[0];

    /// <summary>What Black has left of the main time or else of the current period, by the running clock or the file; or -1.</summary>
    public int BlackSeconds { get; }

    /// <summary>The same for White.</summary>
    public int WhiteSeconds { get; }

    private static string NameOf(int point) => point < Point.Origin ? "" : new string([(char)Grammar.Letter(Point.X(point)), (char)Grammar.Letter(Point.Y(point))]);

    private static string[] PointsWhere(Diagram board, PointTest test)
    {
        // Capitals sort first, and they name the lines after the 26th.
        var points = new ArrayList();
        int firstColumn = board.Width > 26 ? 26 : 0;
        int firstRow = board.Height > 26 ? 26 : 0;
        for (int column = 0; column < board.Width; column++)
        {
            for (int row = 0; row < board.Height; row++)
            {
                int point = Point.At((firstColumn + column) % board.Width, (firstRow + row) % board.Height);
                if (test(point))
                {
                    points.Add(NameOf(point));
                }
            }
        }

        return (string[])points.ToArray(typeof(string));
    }

    private static Entry[] InfoOf(GameInfo info)
    {
        var entries = new ArrayList();
        foreach (Property name in GameInfo.Names)
        {
            string value = name == Property.KM ? info.Get(name) : CodePoints.ReadAll(info.Read(name)).Trim();
            if (value != "")
            {
                entries.Add(new Entry(GameInfo.Spell(name), value));
            }
        }

        return (Entry[])entries.ToArray(typeof(Entry));
    }

    // As on the board, the last of a point's marks is the one that counts.
    private static Entry[] MarksOf(Markup markup)
    {
        var entries = new ArrayList();
        var points = new ArrayList();
        markup.Visit((name, point, label) =>
        {
            var entry = new Entry(NameOf(point), GameInfo.Spell(name) + (label == null ? "" : ":" + CodePoints.Beginning(label)));
            int index = points.IndexOf(entry.Key);
            if (index < 0)
            {
                points.Add(entry.Key);
                entries.Add(entry);
            }
            else
            {
                entries[index] = entry;
            }
        });

        return (Entry[])entries.ToArray(typeof(Entry));
    }

    private static Entry[] NumbersOf(Trial trial)
    {
        var entries = new ArrayList();
        var points = new ArrayList();
        for (int number = trial.Count; number > 0; number--)
        {
            string point = NameOf(trial.Points[number - 1]);
            if (trial.Shows(number) && !points.Contains(point))
            {
                points.Add(point);
                entries.Insert(0, new Entry(point, "LB:" + number.ToString()));
            }
        }

        return (Entry[])entries.ToArray(typeof(Entry));
    }

    private static Entry[] LettersOf(BoardMode mode)
    {
        var entries = new ArrayList();
        for (int index = 0; mode.LetteredPoint(index) != Point.None; index++)
        {
            entries.Add(new Entry(NameOf(mode.LetteredPoint(index)), "LB:" + new string((char)('A' + index), 1)));
        }

        return (Entry[])entries.ToArray(typeof(Entry));
    }

    private void ReadScreen(Screen? top)
    {
        Text = top == null ? "" : top.Contents;
        if (top is ListScreen list)
        {
            list.FindAll();
            string[] items = new string[list.Count];
            string[] values = new string[items.Length];
            string[] details = new string[items.Length];
            for (int index = 0; index < items.Length; index++)
            {
                Row row = list.RowAt(index);
                items[index] = row.Label;
                values[index] = row.Value;
                details[index] = list.DetailsOf(row);
            }

            Items = items;
            Values = values;
            Details = details;
            Selected = items.Length > 0 ? list.Selected : -1;
        }
    }
}
