using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Learns how a problem's author marks its lines, by reading all of them, and gives each node's verdict by that.</summary>
internal sealed class Convention(SgfDocument document, ProblemTree tree, VerdictReader reader)
{
    private const Signs Keyed = Signs.Keyword | Signs.Plus;
    private const Signs Worded = Signs.Right | Signs.Good;

    /// <summary>The bytes at the start of a file that are searched for WV.</summary>
    private const int Sampled = 32 * 1024;

    private int _start;
    private int _next;
    private int _walked;
    private Signs _seen;

    /// <summary>Whether a line is marked as right, and not just as "also" right.</summary>
    public bool NamesMainSolution { get; private set; }

    /// <summary>Whether every right line is marked, as on the sites that use keywords.</summary>
    public bool MarksEveryRightLine => (_seen & Keyed) != 0;

    public bool HasChoices => (_seen & Signs.Choice) != 0;

    public void Begin(int start, Stone player)
    {
        reader.Begin(player);
        _start = start;
        _next = tree.FirstChild(start);
        _walked = 0;
        _seen = Signs.None;
        NamesMainSolution = false;
    }

    /// <summary>Reads on. The other members need all to be read.</summary>
    /// <param name="allowance">In the units of <see cref="VerdictReader.Work"/>.</param>
    public void Learn(int allowance)
    {
        int depth = 0;
        for (reader.Work = 0; _next != Node.None && _walked < ProblemTree.MaxWalked && reader.Work < allowance; _walked++)
        {
            if (reader.BeginComment(_next) && reader.Work >= allowance)
            {
                return;
            }

            Signs signs = reader.Of(_next);
            _seen |= signs;
            NamesMainSolution |= (signs & (Keyed | Worded | Signs.Winning)) != 0 && (signs & Signs.Also) == 0;
            int child = tree.FirstChild(_next);
            _next = child != Node.None ? child : tree.After(_next, _start, ref depth);
        }
    }

    public Verdict VerdictOf(int node)
    {
        Signs signs = reader.Of(node);
        if (signs == Signs.None)
        {
            return Verdict.None;
        }

        if ((signs & Keyed) != 0 || ((signs & Signs.PlusNumber) != 0 && (_seen & Signs.Plus) != 0))
        {
            return Verdict.Right;
        }

        // Beside keywords, words are commentary unless they are all that ends a line.
        bool isLast = tree.FirstChild(node) == Node.None;
        if (MarksEveryRightLine)
        {
            return isLast && (signs & (Signs.Right | Signs.Loose)) == Signs.Right ? Verdict.Right : Verdict.None;
        }

        // Judgements of the position and triangles have other uses, so words outrank them.
        signs &= (_seen & Worded) == 0 ? signs : ~(Signs.Winning | Signs.Losing | Signs.Triangle);
        return (signs & Signs.Right) != 0 && (isLast || (signs & Signs.Loose) == 0) ? Verdict.Right
            : (signs & (Signs.Wrong | Signs.WrongVariation | Signs.Triangle | Signs.Losing | Signs.NotThis)) != 0 ? Verdict.Wrong
            : (signs & (Signs.Good | Signs.Winning)) != 0 ? Verdict.Good
            : Verdict.None;
    }

    /// <summary>Says whether every wrong variation is marked, as for uliGo. A problem that has none goes by the rest of its file.</summary>
    public bool MarksEveryWrongLine() =>
        (_seen & Signs.WrongVariation) != 0 || ((_seen & (Keyed | Worded | Signs.Winning)) == 0 && ((_seen & Signs.Triangle) != 0 || FileHasWrongVariation()));

    private bool FileHasWrongVariation()
    {
        SgfText text = document.Text;
        var search = new LetterSearch(text, 'V');
        int end = (text.Length < Sampled ? text.Length : Sampled) - 1;
        for (int address = search.Next(2, end); address < end; address = search.Next(address + 1, end))
        {
            if (text.ByteAt(address + 1) == '[' && text.ByteAt(address - 1) == 'W' && text.ByteAt(address - 2) is ']' or ';' or <= ' ')
            {
                return true;
            }
        }

        return false;
    }
}
