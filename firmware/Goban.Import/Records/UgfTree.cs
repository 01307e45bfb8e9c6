using System.Collections;
using Goban.Rules;

namespace Goban.Import;

/// <summary>
/// The <c>[ReviewNode]</c> section of a Pandanet review: lines of <c>NODE,number,colour,column,row</c>, with each side
/// variation between <c>VARIATION</c> and <c>VARIATIONEND</c>. A variation stands before the node that it is an
/// alternative to, and SGF wants it after the whole line, so it is passed over and returned to.
/// </summary>
internal sealed class UgfTree
{
    /// <summary>Among the places to return to: a fork that has no more variations.</summary>
    private const int LastOfFork = -1;

    private readonly LineReader _lines;
    private readonly ArrayList _returns = new();
    private bool _hasEnded;

    public UgfTree(LineReader lines)
    {
        _lines = lines;
        string? line = lines.ReadStart();
        while (line != null && Fields.Trim(line) != "[ReviewNode]")
        {
            line = lines.ReadStart();
        }

        Exists = line != null;
    }

    public bool Exists { get; }

    /// <summary>The number by which comments name the current node.</summary>
    public int Number { get; private set; }

    /// <summary>Who moves there, or <see cref="Stone.None"/>.</summary>
    public Stone Colour { get; private set; }

    /// <summary>From 0. A pass lies off the board.</summary>
    public int Column { get; private set; }

    public int Row { get; private set; }

    /// <summary>Goes to the next node of this line, and begins an SGF variation if others branch off before it.</summary>
    /// <returns>False at the line's end.</returns>
    public bool NextNode(SgfBuilder sgf)
    {
        bool isFork = false;
        while (!_hasEnded)
        {
            string? line = _lines.ReadStart();
            string kind = KindOf(line);
            _hasEnded = kind == "VARIATIONEND";
            if (kind == "VARIATION")
            {
                if (!isFork)
                {
                    _returns.Add(_lines.Mark);
                    sgf.BeginVariation();
                }

                isFork = true;
                PassVariation();
            }
            else if (kind == "NODE")
            {
                Number = Field(line!, 1);
                Colour = Field(line!, 2) == 1 ? Stone.Black : Field(line!, 2) == 2 ? Stone.White : Stone.None;
                Column = Field(line!, 3) - 1;
                Row = Field(line!, 4) - 1;
                return true;
            }
        }

        return false;
    }

    /// <summary>After a line's end, goes to the start of the variation that SGF wants next.</summary>
    /// <returns>False if all are written.</returns>
    public bool NextLine(SgfBuilder sgf)
    {
        while (_returns.Count > 0)
        {
            int mark = (int)_returns[_returns.Count - 1];
            _returns.RemoveAt(_returns.Count - 1);
            sgf.EndVariation();
            if (mark >= 0)
            {
                _lines.Mark = mark;
                PassVariation();
                string kind;
                do
                {
                    kind = KindOf(_lines.ReadStart());
                }
                while (kind is not ("VARIATION" or "VARIATIONEND" or "NODE"));

                _returns.Add(kind == "VARIATION" ? _lines.Mark : LastOfFork);
                _lines.Mark = mark;
                _hasEnded = false;
                sgf.BeginVariation();
                return true;
            }
        }

        return false;
    }

    // The end of the section ends every variation.
    private static string KindOf(string? line) => line == null || UgfRecord.IsSection(line) ? "VARIATIONEND" : Fields.At(line, ',', 0);

    private static int Field(string line, int index)
    {
        int number = Fields.Number(Fields.At(line, ',', index));
        return number < 0 ? 0 : number;
    }

    private void PassVariation()
    {
        for (int depth = 1; depth > 0;)
        {
            string kind = KindOf(_lines.ReadStart());
            depth += kind == "VARIATION" ? 1 : kind == "VARIATIONEND" ? -1 : 0;
        }
    }
}
