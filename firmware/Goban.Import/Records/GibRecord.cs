using Goban.Rules;

namespace Goban.Import;

/// <summary>
/// Tygem's .gib: a header of lines like <c>\[KEY=value\]</c>, then <c>INI</c> with the handicap, <c>STO</c> for each
/// move and <c>SKI</c> for each pass.
/// </summary>
internal sealed class GibRecord : Record
{
    // Levels count up from 18 kyu, and go on through the dans to the professional ones.
    private const int FirstDan = 18;
    private const int FirstProfessional = 27;
    private const int HighestLevel = 35;

    // The header says most things several times, and no one place is filled in by every client.
    private readonly Header _header = new(
        "GAMEBLACKNAME,GAMEWHITENAME,GAMENAME,GAMEPLACE,GAMECONDITION,GAMERESULT,GAMEDATE,GAMEGONGJE,GAMEINFOMAIN,GAMEINFOSUB,BUSERINFO,WUSERINFO,GAMETAG");

    private bool _isRecord;

    public override string Server => "Tygem";

    public override bool TakeHeaderLine(string line)
    {
        line = Fields.Trim(line);
        int equals = line.IndexOf('=');
        if (Fields.Starts(line, "\\[") && equals > 0)
        {
            int end = Fields.From(line, line.Length - 2) == "\\]" ? line.Length - 2 : line.Length;
            _header.Offer(line.Substring(2, equals - 2), Fields.From(line.Substring(0, end), equals + 1));
            return _isRecord = true;
        }

        _isRecord |= IsPlay(line);
        return !IsPlay(line);
    }

    public override string? WriteInfo(InfoSink sgf)
    {
        if (!_isRecord)
        {
            return "This is not a Tygem record: it has no header and no moves";
        }

        int size = Fields.Number(Item("GAMEINFOMAIN", "LINE:"));
        sgf.Start(IsSize(size) ? size : StandardSize);
        WriteFacts(sgf);
        return null;
    }

    private static bool IsPlay(string line) => Word(line, 0) is "INI" or "STO" or "SKI";

    private static string Word(string line, int index) => Fields.At(line, ' ', index);

    private static string Either(string first, string second) => first.Length > 0 ? first : second;

    private static string Result(string code, string tenths) => Fields.Number(code) switch
    {
        0 => Results.Win(true, Fields.OfTenths(tenths)),
        1 => Results.Win(false, Fields.OfTenths(tenths)),
        3 => "B+R",
        4 => "W+R",
        7 => "B+T",
        8 => "W+T",
        _ => "",
    };

    private static string Rank(int level) =>
        level is < 0 or > HighestLevel ? ""
        : level < FirstDan ? (FirstDan - level).ToString() + "k"
        : level < FirstProfessional ? (level - FirstDan + 1).ToString() + "d"
        : (level - FirstProfessional + 1).ToString() + "p";

    /// <summary>Writes a time limit given as main time, period and periods, such as <c>1200-30-3</c>.</summary>
    private static void Time(InfoSink sgf, string value)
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

    /// <summary>Returns the value of an item in a list such as <c>GRLT:7,ZIPSU:0</c>.</summary>
    /// <param name="next">What follows the value. A name or a place may hold commas of its own.</param>
    private string Item(string key, string name, string next = ",")
    {
        string list = "," + _header.Get(key) + ",";
        int at = list.IndexOf("," + name);
        string rest = at < 0 ? "," : list.Substring(at + 1 + name.Length);
        return Fields.Trim(rest.Substring(0, rest.IndexOf(next) < 0 ? rest.IndexOf(',') : rest.IndexOf(next)));
    }

    /// <summary>Returns one of the items of GAMETAG that come before the players, whose names are single letters.</summary>
    private string Tag(char name)
    {
        string list = _header.Get("GAMETAG");
        string item = "";
        for (int index = 0; !Fields.Starts(item, "I:") && (item = Fields.At(list, ',', index)).Length > 0; index++)
        {
            if (item[0] == name)
            {
                return item.Substring(1);
            }
        }

        return "";
    }

    private void WriteFacts(InfoSink sgf)
    {
        sgf.Info("GN", Either(_header.Get("GAMENAME"), Item("GAMEINFOSUB", "GNAME:", ",GDATE:")));
        sgf.Info("PC", Either(_header.Get("GAMEPLACE"), Item("GAMEINFOSUB", "GPLC:", ",GCMT:")));
        WritePlayer(sgf, "W", _header.Get("GAMEWHITENAME"), Item("GAMETAG", "I:"), Item("GAMETAG", "L:"));
        WritePlayer(sgf, "B", _header.Get("GAMEBLACKNAME"), Item("GAMETAG", "M:"), Item("GAMETAG", "N:"));
        Time(sgf, Item("GAMEINFOMAIN", "GTIME:"));
        sgf.Info("DT", Either(Fields.Date(_header.Get("GAMEDATE")), Either(Fields.Date(Item("GAMEINFOSUB", "GDATE:")), Fields.Date(Tag('C')))));
        sgf.Info("KM", Fields.Real(Fields.OfTenths(Either(_header.Get("GAMEGONGJE"), Either(Item("GAMEINFOMAIN", "GONGJE:"), Tag('G'))))));
        string words = _header.Get("GAMERESULT");
        string result = Either(Result(Item("GAMEINFOMAIN", "GRLT:"), Item("GAMEINFOMAIN", "ZIPSU:")), Result(Tag('W'), Tag('Z')));
        result = result.Length > 0 ? result : Results.InWords(sgf.Decode(words));
        sgf.Info("RE", result);
        string conditions = _header.Get("GAMECONDITION");
        sgf.Info("GC", result.Length > 0 || words.Length == 0 ? conditions : conditions.Length == 0 ? words : conditions + "; " + words);
    }

    /// <param name="named">The player as older records give it, <c>name (rank)</c>, or an empty string.</param>
    private void WritePlayer(InfoSink sgf, string colour, string named, string tagged, string taggedLevel)
    {
        int open = Fields.Last(named, '(');
        bool hasRank = open > 0 && named[named.Length - 1] == ')';
        string user = colour + "USERINFO";
        string name = Either(Item(user, colour + "ID:", "," + colour + "LV:"), Either(tagged, Item(user, colour + "NICK:")));
        sgf.Info("P" + colour, hasRank ? named.Substring(0, open) : Either(named, name));
        sgf.Info(colour + "R", hasRank ? named.Substring(open + 1, named.Length - open - 2) : Rank(Fields.Number(Either(Item(user, colour + "LV:"), taggedLevel))));
    }

    protected override void WriteGame(SgfBuilder sgf, string? line)
    {
        line = line == null ? null : Fields.Trim(line);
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
