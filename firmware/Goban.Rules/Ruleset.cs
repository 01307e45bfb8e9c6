namespace Goban.Rules;

/// <summary>
/// What a ruleset's name means for playing and counting. KataGo spells its rules out instead, as in
/// <c>koSIMPLEscoreAREAtaxNONEsui0whbN</c> or in JSON. A name that is not known counts as Japanese.
/// </summary>
internal sealed class Ruleset
{
    private const int NoBonus = int.MaxValue;

    // The name's words in lower case, each between spaces, and the same without the spaces.
    private readonly string _words;
    private readonly string _letters;

    // The handicap stones for which White gets nothing.
    private readonly int _freeStones = NoBonus;

    public Ruleset(string name)
    {
        char[] words = (" " + name.ToLower() + " ").ToCharArray();
        char[] letters = new char[words.Length];
        int count = 0;
        for (int at = 0; at < words.Length; at++)
        {
            if (words[at] is (>= 'a' and <= 'z') or (>= '0' and <= '9') or > '\x7F')
            {
                letters[count++] = words[at];
            }
            else
            {
                words[at] = ' ';
            }
        }

        _words = new string(words);
        _letters = new string(letters, 0, count);
        IsKnown = CountsArea = true;
        if (Has("scorearea|scoringarea|scoreterritory|scoringterritory"))
        {
            CountsArea = Has("scorearea|scoringarea");
            Tax = Has("taxall") ? Tax.All : Has("taxseki") || !(CountsArea || Has("taxnone")) ? Tax.Seki : Tax.None;
            AllowsSuicide = Has("sui1|suicidetrue");
            _freeStones = Has("whbn1|bonusn1") ? 1 : Has("whbn|bonusn") ? 0 : NoBonus;
        }
        else if (Has("stonescoring|oldchinese|ancientchinese|ancientarea"))
        {
            Tax = Tax.All;
        }
        else if (HasWord("aga|bga|french|ffg|british|american|agabutton"))
        {
            _freeStones = 1;
        }
        else if (HasWord("nz|tt") || Has("zealand|tromp"))
        {
            AllowsSuicide = true;
        }
        else if (HasWord("ing|ings|goe|sst") || Has("应氏|應氏|応氏|응씨"))
        {
            AllowsSuicide = true;
            _freeStones = 0;
        }
        else if (HasWord("cn|chn|zh|area") || Has("chinese|china|中国|中國|중국|数子|數子") || _letters == "中")
        {
            _freeStones = 0;
        }
        else
        {
            CountsArea = false;
            Tax = Tax.Seki;
            IsKnown = count == 0 || HasWord("jp|jpn|ja|jap|kr|ko|kor") || Has("japan|korea|territory|nihon|日本|日韩|韩国|韓國|韓国|한국|일본|数目");
        }

        Tax = Has("grouptax|ancientterritory") ? Tax.All : Tax;
        HasButton = CountsArea && Has("button") && !Has("button0|buttonfalse");
    }

    /// <summary>False if the name was not understood. No name at all means Japanese rules.</summary>
    public bool IsKnown { get; }

    /// <summary>Whether living stones count, in place of prisoners.</summary>
    public bool CountsArea { get; }

    public Tax Tax { get; }

    /// <summary>Whether two or more stones may commit suicide.</summary>
    public bool AllowsSuicide { get; }

    /// <summary>Whether the first player to pass gets half a point.</summary>
    public bool HasButton { get; }

    /// <summary>Returns the points that White gets because Black had handicap stones.</summary>
    public int HandicapPoints(int stones) => stones < 2 || _freeStones == NoBonus ? 0 : stones - _freeStones;

    private static bool HasAny(string text, string parts, string edge)
    {
        foreach (string part in parts.Split(['|']))
        {
            if (text.Length > 0 && text.IndexOf(edge + part + edge) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    private bool Has(string parts) => HasAny(_letters, parts, "");

    private bool HasWord(string words) => HasAny(_words, words, " ");
}
