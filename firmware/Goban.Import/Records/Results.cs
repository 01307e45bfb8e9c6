namespace Goban.Import;

/// <summary>Makes results as SGF's RE spells them.</summary>
internal static class Results
{
    /// <param name="hundredths">The margin, which is left out unless it is positive.</param>
    public static string Win(bool isBlacks, int hundredths) => (isBlacks ? "B+" : "W+") + (hundredths > 0 ? Fields.Real(hundredths) : "");

    /// <summary>Reads a sentence in English, Chinese, Japanese or Korean, such as "White loses on time" or "흑 3집반승".</summary>
    /// <returns>An empty string if it tells no result.</returns>
    public static string InWords(string words)
    {
        words = words.ToLower() + " ";
        int black = Find(words, "black|b+|黑|黒|흑");
        int white = Find(words, "white|w+|白|백");
        if (black == white)
        {
            return Has(words, "draw|jigo|和棋|和局|持碁|ジゴ|무승부|빅") ? "0" : Has(words, "void|no result|无胜负|無勝負|무효") ? "Void" : "";
        }

        // The colour named first is the subject, and the first verb is its own: "White resigns, Black wins".
        int wins = Find(words, "win|won|+|胜|勝|승");
        int loses = Find(words, "los|resigns|resigned|负|負|败|敗|认输|投了|패");
        if (wins == loses)
        {
            return "";
        }

        string how = Has(words, "resi|+r|中盘|中盤|中押|认输|投了|불계|기권") ? "R"
            : Has(words, "time|+t|时|時|시간") ? "T"
            : Has(words, "forfeit|+f|弃权|反則|不戦|반칙|몰수") ? "F"
            : "";
        return Win((black < white) == (wins < loses), how.Length > 0 ? 0 : Margin(words.Substring(black < white ? black : white))) + how;
    }

    private static int Margin(string words)
    {
        int digit = Find(words, "0|1|2|3|4|5|6|7|8|9");
        int margin = digit == int.MaxValue ? 0 : Fields.Hundredths(words.Substring(digit));
        int stroke = words.IndexOf("/");
        if (stroke > 0)
        {
            int over = Fields.Number(words.Substring(stroke - 1));
            int under = Fields.Number(words.Substring(stroke + 1));
            margin = (digit == stroke - 1 ? 0 : margin) + (over > 0 && under > over ? 100 * over / under : 0);
        }

        // A stone is worth two points.
        margin += Has(words, "半|반|half") ? 50 : 0;
        return Has(words, "子") ? 2 * margin : margin;
    }

    private static bool Has(string text, string parts) => Find(text, parts) != int.MaxValue;

    /// <returns>The place of the first of some parts, or <see cref="int.MaxValue"/>.</returns>
    private static int Find(string text, string parts)
    {
        int first = int.MaxValue;
        foreach (string part in parts.Split(['|']))
        {
            int at = text.IndexOf(part);
            first = at >= 0 && at < first ? at : first;
        }

        return first;
    }
}
