namespace Goban.Engine;

/// <summary>Picks the sensible moves that look best in a position that has just been judged, and rates each closely.</summary>
internal sealed class Candidates : Stage
{
    public const int Limit = 24;

    /// <summary>Best first, once the stage is done.</summary>
    public readonly int[] Moves = new int[Limit];

    public readonly int[] Logits = new int[Limit];
    public readonly Outcome Outcome;

    public int Count;

    /// <summary>How many to pick at most. This and the next two are set before the stage begins.</summary>
    public int Wanted;

    /// <summary>How far a move's rough logit may fall short of the best.</summary>
    public int Gap;

    /// <summary>Refuses more moves, or is null.</summary>
    public MoveFilter? Allows;

    private readonly Judge _judge;
    private readonly MoveRater _rater;
    private int _scanned;
    private int _rated;

    public Candidates(Judge judge)
    {
        _judge = judge;
        Outcome = new Outcome(judge.Position, judge.Chains, judge.Effort);
        _rater = new MoveRater(judge, Outcome);
    }

    public override void Begin() => Count = _scanned = _rated = 0;

    public override bool Step()
    {
        if (_scanned < _judge.Chains.EmptyCount)
        {
            Scan();
            return false;
        }

        while (_rated == 0 && Count > 1 && Logits[Count - 1] < Logits[0] - Gap)
        {
            Count--;
        }

        if (_rated < Count)
        {
            Insert(_rated, Moves[_rated], _rater.Rate(Moves[_rated]));
            _rated++;
        }

        return _rated == Count;
    }

    private void Scan()
    {
        short[] empties = _judge.Chains.Empties;
        int[] urges = _judge.Territory.Urges;
        Effort effort = _judge.Effort;
        int floor = Count == 0 ? int.MinValue : Count < Wanted ? Logits[0] - Gap : Logits[Count - 1];
        int index = _scanned;
        int end = _judge.Chains.EmptyCount;
        while (index < end && urges[empties[index]] <= floor)
        {
            index++;
        }

        effort.Spent += 140 + ((index - _scanned) * 14);
        _scanned = index + 1;
        if (index < end && Outcome.IsSensible(empties[index]) && (Allows == null || Allows(empties[index])))
        {
            Insert(Count < Wanted ? Count++ : Count - 1, empties[index], urges[empties[index]]);
        }
    }

    /// <summary>Puts a move at <paramref name="index"/>, and moves it up past those that are worse.</summary>
    private void Insert(int index, int move, int logit)
    {
        int[] moves = Moves, logits = Logits;
        int start = index;
        for (; index > 0 && logits[index - 1] < logit; index--)
        {
            moves[index] = moves[index - 1];
            logits[index] = logits[index - 1];
        }

        moves[index] = move;
        logits[index] = logit;
        _judge.Effort.Spent += 60 + ((start - index) * 30);
    }
}
