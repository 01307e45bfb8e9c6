using Goban.Rules;
using Goban.Text;

namespace Goban.Import;

/// <summary>
/// Pandanet's .ugf: a <c>[Header]</c> of lines like <c>Key=a,b</c>; <c>[Data]</c> with moves such as <c>QP,B1,1,0</c>
/// (point, colour, number, seconds), of which number 0 is a handicap stone; and comments between <c>.Text,move</c> and
/// <c>.EndText</c>.
/// </summary>
internal sealed class UgfRecord : Record
{
    private const string Keys = "Size,Crypt,CoordinateType,Title,Place,Date,Rule,Hdcp,Winner,Copyright,Writer,Comment,PlayerB,PlayerW";

    private readonly string[] _keys = Keys.Split([',']);
    private readonly object?[] _values = new object?[Keys.Split([',']).Length];
    private int _commentedMove = Fields.None;

    public override string Server => "Pandanet";

    public override Charset UsualCharset => Charset.ShiftJis;

    public override string? Write(SgfBuilder sgf)
    {
        if (!ReadHeader())
        {
            return "This is not a Pandanet record: it has no [Header]";
        }

        if (Get("Crypt", 1) is not ("" or "PLAIN_UGF_FILE"))
        {
            return "This Pandanet record is encrypted";
        }

        int size = Get("Size") == "" ? StandardSize : Fields.Number(Get("Size"));
        if (!IsSize(size))
        {
            return "This Pandanet record's board size is not 1 to 52";
        }

        sgf.Start(size);
        WriteInfo(sgf);
        FindComment();
        WriteMoves(sgf, size);
        WriteComments(sgf, int.MaxValue);
        sgf.End();
        return null;
    }

    private static string Result(string winner, string how)
    {
        if (winner is not ("B" or "W"))
        {
            return winner == "D" ? "0" : "";
        }

        int score = Fields.Tenths(how);
        return winner + "+" + (score > 0 ? Fields.Real(score) : how is "C" or "R" ? "R" : how is "T" or "F" ? how : "");
    }

    /// <summary>Reads up to the moves, and says whether there was a header.</summary>
    private bool ReadHeader()
    {
        bool hasHeader = false;
        for (string? line = Lines.ReadStart(); line != null && Fields.Trim(line) != "[Data]"; line = Lines.ReadStart())
        {
            hasHeader |= Fields.Trim(line) == "[Header]";
            int index = IndexOf(Fields.At(line, '=', 0));
            if (index >= 0 && _values[index] == null)
            {
                _values[index] = Fields.From(line, line.IndexOf('=') + 1);
            }
        }

        return hasHeader;
    }

    private int IndexOf(string key)
    {
        int index = _keys.Length - 1;
        while (index >= 0 && _keys[index] != key)
        {
            index--;
        }

        return index;
    }

    private string Get(string key) => Fields.Trim((string?)_values[IndexOf(key)] ?? "");

    private string Get(string key, int field) => Fields.At(Get(key), ',', field);

    private void WriteInfo(SgfBuilder sgf)
    {
        sgf.Info("PB", Get("PlayerB", 0));
        sgf.Info("BR", Get("PlayerB", 1));
        sgf.Info("PW", Get("PlayerW", 0));
        sgf.Info("WR", Get("PlayerW", 1));
        sgf.Info("EV", Get("Title").Trim([',']));
        sgf.Info("PC", Get("Place"));
        sgf.Info("DT", Fields.Date(Get("Date")));
        sgf.Info("RU", Get("Rule") == "JPN" ? "Japanese" : Get("Rule") == "CHN" ? "Chinese" : Get("Rule"));
        sgf.Info("HA", Fields.Number(Get("Hdcp", 0)) >= 2 ? Fields.Number(Get("Hdcp", 0)).ToString() : "");
        sgf.Info("KM", Fields.Real(Fields.Tenths(Get("Hdcp", 1))));
        sgf.Info("RE", Result(Get("Winner", 0), Get("Winner", 1)));
        sgf.Info("CP", Get("Copyright"));
        sgf.Info("US", Get("Writer"));
        sgf.Info("GC", Get("Comment"));
    }

    private void WriteMoves(SgfBuilder sgf, int size)
    {
        bool countsFromTop = Get("CoordinateType") == "JPN";
        Stone lastSetup = Stone.None;
        for (string? line = Lines.ReadStart(); line != null && !Fields.Starts(line, "["); line = Lines.ReadStart())
        {
            string point = Fields.At(line, ',', 0);
            string player = Fields.At(line, ',', 1);
            if (point.Length != 2 || player.Length == 0 || player[0] is not ('B' or 'W'))
            {
                if (Fields.Trim(line).Length > 0 && !Fields.Starts(player, "MK"))
                {
                    NoteFault();
                }

                continue;
            }

            Stone colour = player[0] == 'B' ? Stone.Black : Stone.White;
            int x = point[0] - 'A';
            int y = countsFromTop ? point[1] - 'A' : size - 1 - (point[1] - 'A');
            if (sgf.Moves == 0 && Fields.At(line, ',', 2) == "0" && sgf.IsOnBoard(x, y))
            {
                sgf.Setup(colour, x, y, colour != lastSetup);
                lastSetup = colour;
            }
            else
            {
                WriteComments(sgf, sgf.Moves);
                sgf.Move(colour, x, y);
            }
        }
    }

    private void FindComment()
    {
        const string Start = ".Text,";
        string? line = Comments.ReadStart();
        while (line != null && !(Fields.Starts(line, Start) && Fields.Number(Fields.At(line, ',', 1)) >= 0))
        {
            line = Comments.ReadStart();
        }

        _commentedMove = line == null ? Fields.None : Fields.Number(Fields.At(line, ',', 1));
    }

    /// <summary>Writes the comments on moves up to <paramref name="move"/> that are still to be written.</summary>
    private void WriteComments(SgfBuilder sgf, int move)
    {
        for (; _commentedMove != Fields.None && _commentedMove <= move; FindComment())
        {
            bool startsLine = true;
            for (string? line = Comments.Read(); line != null && !Fields.Starts(line, ".EndText"); line = Comments.Read())
            {
                sgf.Comment(line, startsLine);
                startsLine = !Comments.IsCut;
            }
        }
    }
}
