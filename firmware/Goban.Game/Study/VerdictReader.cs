using System;
using Goban.Rules;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>Reads a node's <see cref="Verdict"/> by the conventions of problem collections.</summary>
internal sealed class VerdictReader(NodePool nodes, NodeFacts facts)
{
    /// <summary>Marks the first move of a wrong variation in collections made for uliGo.</summary>
    private const Property WrongVariation = (Property)(('W' << 8) | 'V');

    /// <summary>The characters kept of each end of a text. A verdict stands at one of them.</summary>
    private const int Kept = 100;

    // A word that starts with ^ counts only at the start of the text, because prose uses it in other senses.
    private const string WrongWords =
        "WRONG|INCORRECT|Incorrect|NOT CORRECT|Not correct|not correct|^Wrong|^wrong|^incorrect|^Fail|^FAIL|^✗|^不正|^失败|^失敗|^错误|^錯誤|^실패|^오답";

    private const string RightWords =
        "RIGHT|CORRECT|Correct| is correct|^correct|^Right!|^Right.|^Right\n|^Solved|^Success|^✓|^正解|^正确|^正確|^恭喜|^정답|^정해|^Верно|^Правильно";

    private readonly string[] _wrongWords = WrongWords.Split(['|']);
    private readonly string[] _rightWords = RightWords.Split(['|']);

    /// <param name="player">Who is solving. TE and BM on the other side's moves say nothing about the answer.</param>
    public Verdict Of(int node, Stone player)
    {
        int info = nodes.Info(node);
        Verdict said = (info & NodeInfo.HasComment) == 0 ? Verdict.None : InWords(facts.Text(node, Property.C));
        if (said != Verdict.None)
        {
            return said;
        }

        bool isPlayers = facts.Mover(node) == player;
        if ((isPlayers && facts.Emphasis(node, Property.BM) > 0) || IsWrongVariation(node))
        {
            return Verdict.Wrong;
        }

        // A name heads a variation, so it does not end the line as a comment does.
        Verdict named = (info & NodeInfo.HasAnnotation) == 0 ? Verdict.None : InWords(facts.Text(node, Property.N));
        return named == Verdict.Right || (isPlayers && facts.Emphasis(node, Property.TE) > 0) ? Verdict.Good : named;
    }

    public bool IsWrongVariation(int node) => nodes.Read(node).Find(WrongVariation);

    private static bool HasAny(string text, string[] words)
    {
        foreach (string word in words)
        {
            for (int at = text.IndexOf(word); at >= 0; at = text.IndexOf(word, at + 1))
            {
                // "COPYRIGHT" and "Correction" are no verdicts.
                if (!IsLetter(word[0]) || (!IsLetter(text[at - 1]) && !IsLetter(text[at + word.Length])))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static bool IsLetter(char character) => character is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');

    /// <summary>Returns both ends of a text, after a ^ and with a line break at the end.</summary>
    private static string Ends(ITextSource source)
    {
        char[] text = new char[(2 * Kept) + 2];
        int count = 0;
        text[count++] = '^';
        source.Position = 0;
        for (int next = source.Read(); next >= 0; next = source.Read())
        {
            if (count == text.Length - 1)
            {
                Array.Copy(text, Kept + (Kept / 2), text, Kept, count - Kept - (Kept / 2));
                count -= Kept / 2;
            }

            if (count > 1 || next is > ' ' and not ('[' or '(' or '【' or '（' or '\u3000'))
            {
                text[count++] = next is > char.MaxValue or '^' or 0 ? ' ' : (char)next;
            }
        }

        text[count++] = '\n';
        return new string(text, 0, count);
    }

    private Verdict InWords(ITextSource source)
    {
        string text = Ends(source);
        return HasAny(text, _wrongWords) ? Verdict.Wrong : HasAny(text, _rightWords) ? Verdict.Right : Verdict.None;
    }
}
