using System;

namespace Goban.Sgf;

// The hot loop. It knows the text that most of a large file consists of, in the order in which that comes: moves, letters
// for the variations, a comment, and parentheses. None of it holds a fault, and it stops before anything else.
// That includes the zeros that follow a page, so it need not watch for the page's end.
internal sealed partial class Indexer
{
    private const int NodeWork = 80;

    // Patterns for several bytes read as one number. The masks let any small letter pass for the backtick, A to O for the @,
    // and W for the B, with six other capitals that are as harmless.
    private const long MoveMask = 0xFFE0E0FFEAFF;
    private const long Move = ';' | ('B' << 8) | ('[' << 16) | ('`' << 24) | ((long)'`' << 32) | ((long)']' << 40);
    private const long MoveLineMask = MoveMask | (-1L << 48);
    private const long MoveLine = Move | ((long)Grammar.CrLf << 48);
    private const long LetterMask = 0xFFD0FFE0E0FF;
    private const long Letter = '[' | ('`' << 8) | ('`' << 16) | (':' << 24) | ((long)'@' << 32) | ((long)']' << 40);
    private const int Labels = 'L' | ('B' << 8) | ('[' << 16);
    private const int Comment = 'C' | ('[' << 8);
    private const int Opening = '(' | (';' << 8);
    private const int LfAndOpening = '\n' | (Opening << 8);
    private const int CrLfAndOpening = Grammar.CrLf | (Opening << 16);
    private const int LfAndNode = '\n' | (';' << 8);
    private const int CrLfAndNode = Grammar.CrLf | (';' << 16);

    /// <summary>Goes on from an index into a page, and leaves <see cref="Position"/> where it stopped.</summary>
    /// <param name="origin">The address of index 0.</param>
    private void Skim(byte[] bytes, int at, int limit, int origin)
    {
        VariationTable variations = table;
        object bracket = values.Bracket;
        int work = _work;
        try
        {
            do
            {
                while ((BitConverter.ToInt64(bytes, at) & MoveLineMask) == MoveLine)
                {
                    at += 8;
                }

                if ((BitConverter.ToInt64(bytes, at) & MoveMask) == Move)
                {
                    at += 6;
                }
                else if (bytes[at] != ')')
                {
                    return;
                }

                int word = BitConverter.ToInt32(bytes, at);
                if ((byte)word == ';')
                {
                    continue;
                }

                if ((short)word == LfAndNode)
                {
                    at++;
                    continue;
                }

                if ((word & 0xFFFFFF) == Labels)
                {
                    at += 2;
                    while ((BitConverter.ToInt64(bytes, at) & LetterMask) == Letter)
                    {
                        at += 6;
                    }

                    word = BitConverter.ToInt32(bytes, at);
                }

                if ((short)word == Comment)
                {
                    // ValueScanner agrees that a bracket closes its value between plain ASCII and the end of a node.
                    int close = Array.IndexOf(bytes, bracket, at, limit - at);
                    if (close < 0 || (word = bytes[close - 1]) >= 0x80 || word == '\\'
                        || ((word = BitConverter.ToInt32(bytes, ++close)) != CrLfAndOpening && (word & 0xFFFFFF) != CrLfAndNode && (byte)word != ')'
                            && (byte)word != ';' && (short)word != LfAndNode && (short)word != Opening && (word & 0xFFFFFF) != LfAndOpening))
                    {
                        return;
                    }

                    at = close;
                }

                while ((byte)word == ')')
                {
                    if ((work -= ParenthesisWork) < 0)
                    {
                        return;
                    }

                    if (variations.Close(origin + at) == 0
                        || ((word = BitConverter.ToInt32(bytes, at + 1)) != CrLfAndOpening && (byte)word != ')' && (short)word != Opening && (word & 0xFFFFFF) != LfAndOpening))
                    {
                        _afterVariation = true;
                        at++;
                        return;
                    }

                    at++;
                }

                if (word == CrLfAndOpening)
                {
                    variations.Open(origin + at + 2);
                    at += 3;
                    work -= ParenthesisWork;
                }
                else if ((byte)word != ';' && bytes[at += (short)word == Grammar.CrLf ? 2 : (byte)word == '\n' ? 1 : 0] == '(')
                {
                    variations.Open(origin + at);
                    at++;
                    work -= ParenthesisWork;
                }
            }
            while ((work -= NodeWork) > 0);
        }
        finally
        {
            // A card fault leaves the scan at the parenthesis that it could not enter in the table.
            Position = origin + at;
            _work = work;
        }
    }
}
