using Goban.Rules;

namespace Goban.Import;

/// <summary>
/// Tygem's .gib: a header of lines like <c>\[KEY=value\]</c>, then <c>INI</c> with the handicap, <c>STO</c> for each
/// move and <c>SKI</c> for each pass.
/// </summary>
internal sealed class GibRecord : Record
{
    private string _result = "";
    private string _resultInWords = "";
    private string _date = "";
    private int _komi = Fields.None;

    public override string Server => "Tygem";

    public override string? Write(SgfBuilder sgf)
    {
        sgf.Start(StandardSize);
        string seen = " ";
        string? line;
        while ((line = Lines.ReadStart()) != null && !IsPlay(line = Fields.Trim(line)))
        {
            int equals = line.IndexOf('=');
            string key = Fields.Starts(line, "\\[GAME") && equals is > 0 and < 20 ? line.Substring(2, equals - 2) : "";
            if (key.Length > 0 && seen.Length < 1000 && seen.IndexOf(" " + key + " ") < 0)
            {
                seen += key + " ";
                int end = Fields.From(line, line.Length - 2) == "\\]" ? line.Length - 2 : line.Length;
                Header(sgf, key, Fields.From(line.Substring(0, end), equals + 1));
            }
        }

        if (line == null && seen.Length == 1)
        {
            return "This is not a Tygem record: it has no header and no moves";
        }

        sgf.Info("DT", _date);
        sgf.Info("KM", Fields.Real(_komi));
        sgf.Info("RE", _result.Length > 0 ? _result : _resultInWords);
        WriteMoves(sgf, line);
        return null;
    }

    private static bool IsPlay(string line) => Word(line, 0) is "INI" or "STO" or "SKI";

    private static string Word(string line, int index) => Fields.At(line, ' ', index);

    /// <summary>Returns the value of an item in a list such as <c>GRLT:7,ZIPSU:0</c>.</summary>
    private static string Item(string list, string name)
    {
        int at = ("," + list).IndexOf("," + name);
        return at < 0 ? "" : Fields.At(Fields.From(list, at + name.Length), ',', 0);
    }

    private static string Result(int code, int score) => code switch
    {
        0 => "B+" + (score > 0 ? Fields.Real(score) : ""),
        1 => "W+" + (score > 0 ? Fields.Real(score) : ""),
        3 => "B+R",
        4 => "W+R",
        7 => "B+T",
        8 => "W+T",
        _ => "",
    };

    /// <summary>Writes a player who is given as <c>name (rank)</c>.</summary>
    private static void Player(SgfBuilder sgf, string colour, string value)
    {
        value = Fields.Trim(value);
        int open = Fields.Last(value, '(');
        bool hasRank = open > 0 && value[value.Length - 1] == ')';
        sgf.Info("P" + colour, hasRank ? value.Substring(0, open) : value);
        sgf.Info(colour + "R", hasRank ? value.Substring(open + 1, value.Length - open - 2) : "");
    }

    /// <summary>Writes a time limit given as main time, period and periods, such as <c>1200-30-3</c>.</summary>
    private static void Time(SgfBuilder sgf, string value)
    {
        int main = Fields.Number(value);
        int period = Fields.Number(Fields.At(value, '-', 1));
        int periods = Fields.Number(Fields.At(value, '-', 2));
        if (main >= 0 && period >= 0)
        {
            sgf.Info("TM", main.ToString());
            sgf.Info("OT", period > 0 && periods > 0 ? periods.ToString() + "x" + period.ToString() + " byo-yomi" : "");
        }
    }

    private void Header(SgfBuilder sgf, string key, string value)
    {
        switch (key)
        {
            case "GAMEBLACKNAME" or "GAMEWHITENAME":
                Player(sgf, key.Substring(4, 1), value);
                break;
            case "GAMENAME":
                sgf.Info("GN", value);
                break;
            case "GAMEPLACE":
                sgf.Info("PC", value);
                break;
            case "GAMECONDITION":
                sgf.Info("GC", value);
                break;
            case "GAMERESULT":
                _resultInWords = value;
                break;
            case "GAMEDATE":
                Learn(Fields.None, "", value);
                break;
            case "GAMEGONGJE":
                Learn(Fields.Number(value), "", "");
                break;
            case "GAMEINFOMAIN":
                Learn(Fields.Number(Item(value, "GONGJE:")), Result(Fields.Number(Item(value, "GRLT:")), Fields.Number(Item(value, "ZIPSU:"))), "");
                Time(sgf, Item(value, "GTIME:"));
                break;
            case "GAMETAG":
                value = Fields.At(value, 'I', 0);
                Learn(Fields.Number(Item(value, "G")), Result(Fields.Number(Item(value, "W")), Fields.Number(Item(value, "Z"))),
                    Fields.From(value, value.IndexOf('C') + 1));
                break;
        }
    }

    // The header says most things several times, and no one place is filled in by every client.
    private void Learn(int komi, string result, string date)
    {
        _komi = _komi == Fields.None ? komi : _komi;
        _result = _result.Length == 0 ? result : _result;
        _date = _date.Length == 0 ? Fields.Date(date) : _date;
    }

    private void WriteMoves(SgfBuilder sgf, string? line)
    {
        int handicap = line != null && Word(line, 0) == "INI" ? Fields.Number(Word(line, 3)) : 0;
        sgf.FixedHandicap(handicap);
        bool blackIsNext = handicap < 2;
        for (; line != null; line = Lines.ReadStart())
        {
            line = Fields.Trim(line);
            string kind = Word(line, 0);
            if (kind == "SKI")
            {
                sgf.Move(blackIsNext ? Stone.Black : Stone.White, -1, -1);
                blackIsNext = !blackIsNext;
            }
            else if (kind == "STO")
            {
                string colour = Word(line, 3);
                int x = Fields.Number(Word(line, 4));
                int y = Fields.Number(Word(line, 5));
                if (colour is not ("1" or "2") || x == Fields.None || y == Fields.None)
                {
                    NoteFault();
                    continue;
                }

                sgf.Move(colour == "1" ? Stone.Black : Stone.White, x, y);
                blackIsNext = colour != "1";
            }
        }

        sgf.End();
    }
}
