using Goban.Rules;

namespace Goban.Import;

/// <summary>
/// WBaduk's and CyberOro's .ngf: a header of one fact a line, then moves such as <c>PMABBREER</c> (number, colour, column
/// and row, with B for the first line). An older form starts its header lines with <c>GI</c>, in another order, and may
/// end with comments such as <c>IDB[211] text[EndTxt]</c>.
/// </summary>
internal sealed class NgfRecord : Record
{
    private const int HeaderLines = 12;
    private const string CommentEnd = "[EndTxt]";

    // The header line of each Fact, in the two forms.
    private readonly byte[] _layout = [0, 1, 2, 3, 4, 5, 7, 8, 10];
    private readonly byte[] _oldLayout = [0, 6, 1, 2, 3, 7, 9, 5];
    private readonly object?[] _header = new object?[HeaderLines];
    private int _lineCount;
    private bool _isOld;
    private string? _comment;

    private enum Fact
    {
        Title,
        Size,
        White,
        Black,
        Place,
        Handicap,
        Komi,
        Date,
        Result,
    }

    public override string Server => "WBaduk";

    public override bool TakeHeaderLine(string line)
    {
        if (_lineCount == HeaderLines || (_lineCount > 3 && IsMove(line)))
        {
            return false;
        }

        _header[_lineCount++] = line;
        _isOld = _lineCount == 2 ? Fields.Starts((string)_header[0]!, "GI") && Fields.Starts(line, "GI") : _isOld;
        return true;
    }

    public override string? WriteInfo(InfoSink sgf)
    {
        int size = Fields.Number(Get(Fact.Size));
        if (!IsSize(size))
        {
            return "This is not a WBaduk record: it gives no board size";
        }

        WriteRoot(sgf, size);
        return null;
    }

    protected override void WriteGame(SgfBuilder sgf, string? line)
    {
        sgf.FixedHandicap(Fields.Number(Get(Fact.Handicap)));
        _comment = NextComment();
        for (; line != null; line = Lines.ReadStart())
        {
            if (IsMove(line))
            {
                WriteComments(sgf, sgf.Moves);
                sgf.Move(line[4] == 'B' ? Stone.Black : Stone.White, line[5] - 'B', line[6] - 'B');
            }
            else if (Fields.Starts(line, "PM"))
            {
                NoteFault();
            }
        }

        WriteComments(sgf, int.MaxValue);
        sgf.End();
    }

    private static bool IsMove(string line) =>
        line.Length >= 7 && Fields.Starts(line, "PM") && line[4] is 'B' or 'W' && line[5] is >= '@' and <= 'z' && line[6] is >= '@' and <= 'z';

    /// <summary>Writes a player who is given as a name, spaces and a rank such as <c>9DP</c> or <c>5D*</c>.</summary>
    private static void Player(InfoSink sgf, string colour, string value)
    {
        int space = Fields.Last(value, ' ');
        string rank = value.Substring(space + 1);
        bool hasRank = space > 0 && (Fields.IsDigit(rank[0]) || rank[0] >= 0x80);
        sgf.Info("P" + colour, hasRank ? value.Substring(0, space) : value);

        int number = Fields.Number(rank);
        string kind = number > 0 ? Fields.At(Fields.From(rank, number.ToString().Length), '*', 0) : "";
        rank = kind is "DP" or "P" ? number.ToString() + "p" : kind == "D" ? number.ToString() + "d" : kind == "K" ? number.ToString() + "k" : rank;
        sgf.Info(colour + "R", hasRank ? rank : "");
    }

    private string Get(Fact fact) => Fields.Trim(Fields.From((string?)_header[(_isOld ? _oldLayout : _layout)[(int)fact]] ?? "", _isOld ? 2 : 0));

    private void WriteRoot(InfoSink sgf, int size)
    {
        int handicap = Fields.Number(Get(Fact.Handicap));
        int komi = Fields.Hundredths(Get(Fact.Komi));
        sgf.Start(size);
        sgf.Info("GN", Get(Fact.Title));
        Player(sgf, "W", Get(Fact.White));
        Player(sgf, "B", Get(Fact.Black));
        sgf.Info("PC", Get(Fact.Place));
        sgf.Info("DT", Fields.Date(Get(Fact.Date)));

        // An even game's komi is written without its half point.
        sgf.Info("KM", Fields.Real(handicap == 0 && komi >= 0 && komi % 100 == 0 ? komi + 50 : komi));
        string words = _isOld ? "" : Get(Fact.Result);
        string result = Results.InWords(sgf.Decode(words));
        sgf.Info("RE", result);
        sgf.Info("GC", result.Length > 0 || Fields.Starts(words, "Progress") ? "" : words);
    }

    private string? NextComment()
    {
        string? line = _isOld ? Comments.Read() : null;
        while (line != null && !(Fields.Starts(line, "ID") && line.IndexOf('[') == 3))
        {
            line = Comments.Read();
        }

        return line;
    }

    /// <summary>Writes the comments on moves up to <paramref name="move"/> that are still to be written.</summary>
    private void WriteComments(SgfBuilder sgf, int move)
    {
        for (; _comment != null && Fields.Number(Fields.From(_comment, 4)) <= move; _comment = NextComment())
        {
            string? line = Fields.From(_comment, _comment.IndexOf(']') + 1).TrimStart([' ']);
            for (bool startsLine = true; line != null; startsLine = !Comments.IsCut, line = Comments.Read())
            {
                int end = line.Length == 0 ? -1 : line.IndexOf(CommentEnd);
                sgf.Comment(end < 0 ? line : line.Substring(0, end), startsLine);
                if (end >= 0)
                {
                    break;
                }
            }
        }
    }
}
