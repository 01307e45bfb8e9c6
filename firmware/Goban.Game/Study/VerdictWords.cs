using Goban.Rules;
using Goban.Text;

namespace Goban.Game;

/// <summary>
/// Finds a verdict in prose. It is a clause that says nothing else, such as "This is also correct" or "失败图二", so that
/// "the right side" and "is this correct?" are none. The first one counts.
/// </summary>
internal sealed class VerdictWords
{
    private const int Length = 96;
    private const int MaxClauses = 7;

    private const string RightWords =
        "|correct|right|solved|success|well done|congratulations|richtig|correcto|correto|corretto|bonne réponse|poprawnie|správně"
        + "|верно|правильно|正确|正確|正答|答对|答對|成功|맞습|성공|";

    private const string Captions = "|正解|答案|정해|정답|lösung|решение|";

    private const string WrongWords =
        "|wrong|incorrect|not correct|not right|not quite|not quite correct|not quite right|almost correct|almost right|nearly correct"
        + "|isn't correct|isn't right|fail|fails|failed|failure|a failure|try again|no good|falsch|incorrecto|incorreto|sbagliato|faux"
        + "|mauvaise réponse|неверно|неправильно|не верно|失败|失敗|错|錯|错误|錯誤|答错|不对|不對"
        + "|不正解|不是正解|不正确|不正確|間違い|실패|오답|틀렸습|";

    // Words that add nothing to a verdict, words that make it speak of the whole line, and words that take it back.
    private const string Fillers = "|this|that|it|is|it's|that's|was|the|yes|you|your|you're|are|very|absolutely|still|one|sorry|answer|";
    private const string Nouns = "|solution|move|line|variation|sequence|diagram|dia|";
    private const string Hedges = "|but|however|except|though|although|";

    private readonly char[] _ideographFillers = "图圖図도一二三四五六七八九十之续續了是也这這此本为為回ですこれが입니다".ToCharArray();
    private readonly char[] _text = new char[Length];
    private int _count;
    private int _at;
    private bool _isCut;

    // The clause last read: what is left without fillers, and what they told.
    private string _core = "";
    private string _firstWord = "";
    private Stone _subject;
    private bool _hasAlso;
    private bool _hasNoun;
    private bool _hasSolution;
    private bool _argues;
    private bool _isProse;
    private bool _isUnfinished;

    private bool OpensWithCorrect => _firstWord is "correct" or "also" && _core.StartsWith("correct");

    /// <summary>Reads some words from a source's position on.</summary>
    /// <param name="isStart">False in the middle of a text, where the first clause is not whole.</param>
    public Signs Read(ITextSource source, Stone player, bool isStart)
    {
        char[] text = _text;
        int count = 0;

        // A character outside ASCII says more, and costs several times as much to decode.
        for (int next, room = Length; room > 0 && (next = source.Read()) >= 0; room -= next < 0x80 ? 1 : 4)
        {
            text[count++] = next > char.MaxValue ? ' ' : (char)next;
        }

        _count = count;
        _isCut = source.Position < source.End;
        _at = 0;
        if (isStart && _count > 0 && _text[0] is '✓' or '✔' or '✅' or '✗' or '✘' or '❌')
        {
            return _text[0] is '✓' or '✔' or '✅' ? Signs.Right : Signs.Wrong;
        }

        for (int clauses = 0; _at < _count && clauses < MaxClauses; _at++)
        {
            bool isFirst = clauses == 0;
            ReadClause(isFirst);
            if (_firstWord.Length > 0)
            {
                Signs signs = isFirst && !isStart ? Signs.None : Judge(isFirst);
                if (signs != Signs.None && _subject != (Stone)(Stone.Edge - player))
                {
                    return signs;
                }

                clauses++;
            }
        }

        return Signs.None;
    }

    private static bool Has(string words, string word) => word.Length > 0 && words.IndexOf("|" + word + "|") >= 0;

    private static bool IsIdeograph(char next) => next is >= '\u3040' and < '\uFE00';

    private Signs Judge(bool isFirst)
    {
        char stop = _at < _count ? _text[_at] : '.';
        if (stop is '?' or '？')
        {
            return Signs.None;
        }

        bool isWhole = !_isProse && !_isUnfinished && (_at < _count || !_isCut);
        if (isWhole && (Has(WrongWords, _core) || (_hasSolution && _core is "not" or "isn't")))
        {
            return Signs.Wrong;
        }

        // "Right" alone is also a direction.
        bool isCaption = isWhole && Has(Captions, _core);
        if (isWhole && (isCaption || (_hasSolution && _core.Length == 0) || (Has(RightWords, _core) && (_core != "right" || isFirst || stop == '!'))))
        {
            Signs signs = (_hasNoun || _subject != Stone.None ? Signs.Good : isCaption ? Signs.Right | Signs.Caption : Signs.Right)
                | (_hasAlso ? Signs.Also : Signs.None);
            return _hasAlso || !IsTakenBack(stop) ? signs : _firstWord == "correct" ? Signs.Right | Signs.Loose | Signs.Also : Signs.None;
        }

        string opening = !isFirst ? "" : IsIdeograph(_firstWord[0]) && _firstWord.Length > 2 ? _firstWord.Substring(0, 2) : _firstWord;
        return opening switch
        {
            "wrong" or "incorrect" or "failure" or "失败" or "失敗" or "실패" => Signs.Wrong,
            "恭喜" => Signs.Right,
            "correct" or "also" when OpensWithCorrect && !_argues && !IsTakenBack(stop) => Signs.Right | Signs.Loose | (_hasAlso ? Signs.Also : Signs.None),
            _ => Signs.None,
        };
    }

    private bool IsTakenBack(char stop)
    {
        int at = _at;
        while (_at < _count && _text[_at] is ' ' or ',' or '.' or '-' or ';' or '…' or '，' or '、')
        {
            _at++;
        }

        string word = NextWord();
        _at = at;
        return stop != '!' && word.Length > 0 && (Has(Hedges, word) || word[0] is '但' or '아' || word.StartsWith("不过"));
    }

    /// <summary>Reads up to the punctuation that ends a clause.</summary>
    private void ReadClause(bool isFirst)
    {
        _core = _firstWord = "";
        _subject = Stone.None;
        _hasAlso = _hasNoun = _hasSolution = _argues = _isUnfinished = _isProse = false;
        while (_at < _count)
        {
            int start = _at;
            string word = NextWord();
            if (word.Length > 0)
            {
                if (_core.Length > 0 && (Has(Hedges, word) || (_core == "correct" && word is "and" or "because" or "since")))
                {
                    _at = start - 1;
                    return;
                }

                _firstWord = _firstWord.Length == 0 ? word : _firstWord;
                Take(word);
                if (_core.Length > 0 && !(isFirst && OpensWithCorrect) && (RightWords + Captions + WrongWords).IndexOf("|" + _core) < 0)
                {
                    _isProse = true;
                    PassProse();
                }

                continue;
            }

            // Chinese, Japanese and Korean books set a caption off with a space.
            char next = _text[_at];
            bool goesOn = next is ' ' or '\u3000' ? _core.Length == 0 || !IsIdeograph(_core[0])
                : next is (>= '0' and <= '9') or (>= '０' and <= '９') || (next is '-' or '/' && _at > 0 && _text[_at - 1] != ' ');
            if (!goesOn)
            {
                return;
            }

            _at++;
        }
    }

    // Most of a comment goes through here.
    private void PassProse()
    {
        char[] text = _text;
        int at = _at;
        int count = _count;
        while (at < count && text[at] is (>= 'a' and <= 'z') or ' ' or (>= 'A' and <= 'Z') or '\'' or '-')
        {
            at++;
        }

        _at = at;
    }

    private void Take(string word)
    {
        _isUnfinished = word is "is" or "was";
        _argues |= _isUnfinished || word is "would" or "far" or "idea" or "start" or "until";
        if (IsIdeograph(word[0]))
        {
            TakeIdeographs(word);
        }
        else if (word is "also" or "too" or "another" or "alternative")
        {
            _hasAlso = true;
        }
        else if (_core.Length == 0 && word is "black" or "white")
        {
            _subject = word == "black" ? Stone.Black : Stone.White;
        }
        else if (Has(Nouns, word))
        {
            _hasNoun = true;
            _hasSolution |= word == "solution";
        }
        else if (!Has(Fillers, word))
        {
            _core = _core.Length == 0 ? word : _core + " " + word;
        }
    }

    private void TakeIdeographs(string word)
    {
        if (_core.Length == 0 && word[0] is '黑' or '黒' or '흑' or '白' or '백')
        {
            _subject = word[0] is '白' or '백' ? Stone.White : Stone.Black;
            word = word.Substring(1).TrimStart(['棋', '方', '先', 'の']);
        }

        _hasAlso |= word.IndexOf("也") >= 0;
        _hasNoun |= word.IndexOf("图") >= 0 || word.IndexOf("圖") >= 0 || word.IndexOf("図") >= 0 || word.IndexOf("도") >= 0;
        _core += word.Trim(_ideographFillers);
    }

    /// <returns>The letters that come next, in lower case, which may be none.</returns>
    private string NextWord()
    {
        char[] text = _text;
        int start = _at;
        int at = start;
        for (int count = _count; at < count; at++)
        {
            char next = text[at];
            if (next is >= 'a' and <= 'z')
            {
                continue;
            }

            if (next is (>= 'A' and <= 'Z') or (>= 'А' and <= 'Я'))
            {
                text[at] = (char)(next + ('a' - 'A'));
            }
            else if (next is '\'' or '’' && at > start)
            {
                text[at] = '\'';
            }
            else if (next is not ((>= 'À' and < '\u2000') or (>= '\u3040' and < '\uD800')))
            {
                break;
            }
        }

        _at = at;
        return at == start ? "" : new string(text, start, at - start);
    }
}
