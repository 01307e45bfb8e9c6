using Goban.Import;
using Goban.Platform;
using Goban.Rules;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>Reads who played in a file and how many games or problems it has, a slice at a time. The open game is not disturbed.</summary>
/// <param name="limit">The counting stops after so many bytes.</param>
/// <param name="wanted">In lower case: goes on to the first game that has these words in a player's name, its event or its own name.</param>
internal sealed class SummaryReader(Card card, Charsets charsets, string path, int limit, string? wanted = null)
{
    /// <summary>A limit that takes in any real collection.</summary>
    public const int MostBytes = 16 * 1024 * 1024;

    private const int ValueWork = 300;
    private const string NoGame = "Not a game record";

    public readonly FileSummary Summary = new(path);
    public readonly int Limit = limit;

    private Stage _stage;
    private FileTokens? _tokens;
    private RecordHead? _record;
    private GameHead? _head;
    private CharsetGuess? _guess;
    private bool _hasMove;
    private int _problemDepth;
    private int _variations;

    private enum Stage
    {
        Opening,
        Record,
        Scanning,
        Guessing,
        Decoding,
        Done,
    }

    /// <summary>Says whether each of some words, given in lower case, is somewhere in a text.</summary>
    public static bool HasWords(string text, string words)
    {
        text = text.ToLower();
        foreach (string word in words.Split([' ']))
        {
            if (word != "" && text.IndexOf(word) < 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Does a slice. It never throws: a file that the card does not give has a <see cref="FileSummary.Fault"/>.</summary>
    /// <returns>True once the summary is complete.</returns>
    public bool Step()
    {
        try
        {
            _stage = _stage switch
            {
                Stage.Opening => Open(),
                Stage.Record => ReadRecord(),
                Stage.Scanning => Scan(_tokens!),
                Stage.Guessing => Guess(),
                Stage.Decoding => Decode(_head!),
                _ => Stage.Done,
            };
            if (_stage == Stage.Done)
            {
                card.Close(Summary.Path);
            }
        }
        catch (CardException)
        {
            _stage = Fail("Cannot be read");
        }

        return _stage == Stage.Done;
    }

    private Stage Fail(string fault)
    {
        Summary.Fault = fault;
        return Stage.Done;
    }

    private Stage Open()
    {
        if (AsciiNames.IsGarbled(card, Summary.Path))
        {
            return Fail("Not ASCII");
        }

        if (card.Length(Summary.Path) == 0)
        {
            return Fail("Empty file");
        }

        _record = RecordHead.For(card, charsets, Summary.Path);
        if (_record != null)
        {
            _head = new GameHead(charsets);
            return Stage.Record;
        }

        _tokens = new FileTokens(card, Summary.Path);
        return Stage.Scanning;
    }

    private Stage ReadRecord()
    {
        if (!_record!.Step(_head!))
        {
            return Stage.Record;
        }

        Summary.Games = 1;
        Summary.IsWhole = true;
        return _record.IsRecord ? Stage.Decoding : Fail(NoGame);
    }

    private Stage Scan(FileTokens tokens)
    {
        for (tokens.BeginSlice(); ;)
        {
            Token token = _head == null ? tokens.NextParenthesis() : tokens.Next();
            bool isOver = token == Token.End || tokens.BytesRead > (Summary.Games == 0 ? GameFinder.FirstGameWithin : Limit);
            if (token == Token.Value && _head != null)
            {
                _hasMove |= tokens.Value.Name == Property.B || tokens.Value.Name == Property.W;
                _head.Take(tokens.Value, tokens.Depth);
                tokens.Work -= ValueWork;
            }
            else if (token == Token.Open && tokens.Depth == 2)
            {
                _variations++;
            }
            else if (token == Token.Open && tokens.Depth == 1 && (++Summary.Games == 1 || wanted != null))
            {
                _head = new GameHead(charsets) { Charset = Summary.Games == 1 && tokens.IsUnicode ? Charset.Utf8 : Charset.Unknown };
                _hasMove = false;
                continue;
            }

            // Game information may lie below the root, but not beyond the first move.
            if (_head != null && (isOver || token == Token.Close || (_hasMove && token is Token.Node or Token.Open)))
            {
                _guess = _head.Guess();
                return _guess == null ? Stage.Decoding : Stage.Guessing;
            }

            if (isOver)
            {
                Summary.IsWhole = token == Token.End && !tokens.IsCut;
                Summary.IsFinal = token == Token.End || Summary.Games == 0 || Limit >= MostBytes;
                Summary.Problems = _problemDepth == 0 ? 0 : _problemDepth == 1 ? Summary.Games : _variations;
                return Summary.Games == 0 ? Fail(NoGame) : Stage.Done;
            }

            if (token == Token.Paused)
            {
                return Stage.Scanning;
            }
        }
    }

    private Stage Guess()
    {
        if (!_guess!.Step())
        {
            return Stage.Guessing;
        }

        _head!.Charset = _guess.Choose(out _);
        _guess = null;
        return Stage.Decoding;
    }

    private Stage Decode(GameHead head)
    {
        FileSummary summary = Summary;
        bool isPlayable = head.IsGo && head.Width is >= 1 and <= Point.MaxSide && head.Height is >= 1 and <= Point.MaxSide;
        string black = head.Text(GameHead.Fact.Black);
        string white = head.Text(GameHead.Fact.White);
        string occasion = head.Text(GameHead.Fact.Event);
        string name = head.Text(GameHead.Fact.Name);
        _head = null;
        if (wanted != null && isPlayable && HasWords(black + " " + white + " " + occasion + " " + name, wanted))
        {
            summary.Found = summary.Games;
        }

        if (summary.Games == 1 || summary.Found > 0)
        {
            summary.Black = black;
            summary.White = white;
            summary.Event = occasion;
            summary.Name = name;
            summary.Date = head.Text(GameHead.Fact.Date);
            summary.Result = head.Text(GameHead.Fact.Result);
            summary.Width = head.Width;
            summary.Height = head.Height;
            summary.IsProblem = head.IsProblem;
            summary.HasPosition = isPlayable && _tokens is { IsCut: false };
            _problemDepth = head.IsProblem ? head.SetupDepth : 0;
            if (!isPlayable)
            {
                return Fail(head.IsGo ? "Impossible board size" : "Not a game of Go");
            }
        }

        return summary.Found > 0 || _tokens == null ? Stage.Done : Stage.Scanning;
    }
}
