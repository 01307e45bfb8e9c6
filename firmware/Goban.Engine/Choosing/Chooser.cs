namespace Goban.Engine;

/// <summary>Chooses a move: says which moves the search may try and for how long, and whether to pass or to resign instead.</summary>
internal sealed class Chooser
{
    private const int RootGap = 5 * Logit.One;
    private const int RootMoves = 16;

    /// <summary>A chain with more life than this is still fought over, so the engine does not pass beside it.</summary>
    private const int SurelyDead = -2 * Logit.One;

    /// <summary>Every level varies its first moves at least this much, so that its games differ.</summary>
    private const int OpeningNoise = 900;

    public readonly Judge Judge;
    public readonly Regions Regions;

    /// <summary>Refuses more moves, or is null. With it the engine passes only when each move that is left loses points.</summary>
    public MoveFilter? CleanUp;

    private readonly History _history;
    private readonly Candidates _candidates;
    private readonly Search _search;
    private readonly Tree _tree;
    private readonly MoveFilter _allows;
    private readonly int[] _logits = new int[Candidates.Limit];
    private Level _level = Level.Of(Level.Default);
    private Part _part;
    private long _dice;
    private int _komi;
    private int _scanned;
    private int _moveCount;
    private int _pass;
    private int _visitStart;
    private int _border;
    private bool _mayPass;

    public Chooser(Judge judge, History history)
    {
        Judge = judge;
        _history = history;
        _candidates = new Candidates(judge);
        _search = new Search(judge, _candidates);
        _tree = _search.Tree;
        _allows = Allows;
        Regions = new Regions(judge.Position, judge.Chains, judge.Effort);
    }

    private enum Part
    {
        Judging,
        Dividing,
        SeekingBorder,
        Listing,
        Searching,
        Done,
    }

    /// <summary>What the search found. The root's children are the nodes from 1.</summary>
    public Tree Tree => _tree;

    /// <summary>The chosen point, or <see cref="Grid.None"/> to pass.</summary>
    public int Move { get; private set; }

    /// <summary>Whether the player to move would lose by far even if all that is in doubt went well.</summary>
    public bool IsHopeless { get; private set; }

    /// <param name="komi">What White is given, in units of <see cref="Logit.Sure"/>.</param>
    public void Begin(Level level, int komi, int seed)
    {
        _level = level;
        _komi = Judge.Position.ToPlay == Grid.Black ? komi : -komi;
        _dice = Numbers.Scramble(seed + 1L) ^ Judge.Position.Hash;
        _part = Part.Judging;
        _mayPass = false;
        _border = Grid.None;
        Judge.Effort.Spent = 0;
        Judge.Begin(furtherLooks: 0);
    }

    public void Abandon() => _search.Abandon();

    /// <summary>Works until the slice ends.</summary>
    /// <returns>True once the move is chosen.</returns>
    public bool Run()
    {
        for (Effort effort = Judge.Effort; effort.Spent < effort.SliceEnd && _part != Part.Done;)
        {
            _part = _part switch
            {
                Part.Searching => _search.Step() ? VisitOrChoose() : _part,
                Part.Judging => Judge.Run() ? Survey() : _part,
                Part.Dividing => Regions.Step() ? Part.SeekingBorder : _part,
                Part.SeekingBorder => SeekBorder() ? List() : _part,
                _ => _candidates.Step() ? Plant() : _part,
            };
        }

        return _part == Part.Done;
    }

    /// <summary>Fills an array with the best moves, best first, once the move is chosen.</summary>
    /// <returns>How many there are.</returns>
    public int Rank(int[] moves)
    {
        int count = 0;
        for (int taken = 0; count < moves.Length && count < _moveCount; count++)
        {
            int child = Best(taken);
            taken |= 1 << (child - 1);
            moves[count] = _tree.Moves[child];
        }

        return count;
    }

    private Part Survey()
    {
        Territory territory = Judge.Territory;
        int area = Judge.Position.Area;
        IsHopeless = Judge.Chains.EmptyCount * 3 < area * 2 && territory.Lead - _komi + territory.Doubt < -(8 + (area / 16)) * Logit.Sure;
        if (territory.Doubt > area * Logit.Sure / 4 && CleanUp == null)
        {
            return List();
        }

        for (int chain = 1; chain <= Judge.Chains.Count; chain++)
        {
            Regions.IsDead[chain] = CleanUp == null && Judge.Lives.Life[chain] < SurelyDead;
        }

        Judge.Effort.Spent += Judge.Chains.Count * 30;
        Regions.Begin();
        _scanned = 0;
        return Part.Dividing;
    }

    /// <summary>Looks for the likeliest move in a region that touches both colours. Without one, the borders are closed.</summary>
    private bool SeekBorder()
    {
        int[] urges = Judge.Territory.Urges;
        if (_scanned < Judge.Chains.EmptyCount && CleanUp == null)
        {
            int point = Judge.Chains.Empties[_scanned++];
            Judge.Effort.Spent += 90;
            if (Regions.Borders[Regions.At[point]] == Grid.Both && (_border == Grid.None || urges[point] > urges[_border])
                && _candidates.Outcome.IsSensible(point) && Allows(point))
            {
                _border = point;
            }

            return false;
        }

        _mayPass = _border == Grid.None;
        return true;
    }

    private bool Allows(int point) => (CleanUp == null || CleanUp(point)) && !_history.WouldRepeat(Judge.Position, point);

    private Part List()
    {
        _candidates.Wanted = _level.Effort == 0 && _level.Noise < Logit.One ? RootMoves / 2 : RootMoves;
        _candidates.Gap = _level.Advises ? 100 * Logit.One : RootGap + _level.Noise;
        _candidates.Allows = _allows;
        _candidates.Begin();
        return Part.Listing;
    }

    private Part Plant()
    {
        _moveCount = _candidates.Count;
        _search.Begin(_komi);
        _search.Expand(Tree.Root);
        int area = Judge.Position.Area;
        int least = _level.Advises ? 0 : area - Judge.Chains.EmptyCount < 6 ? OpeningNoise : area <= 100 ? _level.SmallNoise : 0;
        int noise = _level.Noise < least ? least : _level.Noise;
        for (int index = 0; index < _moveCount; index++)
        {
            // A move inside settled territory is never made on a whim.
            int owner = Judge.Territory.Owners[_candidates.Moves[index]];
            _logits[index] = _candidates.Logits[index] + (owner is > -900 and < 900 ? Draw(noise) : 0);
        }

        Judge.Effort.Spent += _moveCount * 150;
        _pass = _mayPass && _moveCount > 0 ? _tree.AddChild(Tree.Root, Grid.None, Tree.One / 4) : 0;
        _visitStart = 0;
        return VisitOrChoose();
    }

    /// <summary>Draws from the exponential distribution, nearly: the halvings of a random number, and a share of the last.</summary>
    private int Draw(int mean)
    {
        _dice = Numbers.Scramble(_dice + 1);
        int halvings = 0;
        while (halvings < 12 && ((int)_dice >> halvings & 1) == 0)
        {
            halvings++;
        }

        return ((halvings * 256) + (int)(_dice >>> 56)) * mean / 384;
    }

    private Part VisitOrChoose()
    {
        if (_moveCount == 0)
        {
            Move = Grid.None;
            return Part.Done;
        }

        int best = Best(0);
        int next = _pass != 0 && _tree.Visits[_pass] == 0 ? _pass
            : _pass != 0 && _tree.Visits[best] == 0 ? best
            : HasTime(best) ? _tree.Select(Tree.Root) : 0;
        Judge.Effort.Spent += 500 + (_moveCount * 100);
        if (next != 0)
        {
            _visitStart = Judge.Effort.Spent;
            _search.Enter(next);
            return Part.Searching;
        }

        int margin = _search.PointValue * (CleanUp == null ? 1 : -3);
        Move = _pass != 0 && _tree.Value(best) < _tree.Value(_pass) + margin ? Grid.None : _tree.Moves[best];
        return Part.Done;
    }

    private bool HasTime(int best)
    {
        int spent = Judge.Effort.Spent;
        int cost = spent - _visitStart;
        if (_tree.IsFull || (_moveCount == 1 && _pass == 0))
        {
            return false;
        }

        int rival = 0;
        for (int child = 1; child <= _moveCount; child++)
        {
            rival = child != best && _tree.Visits[child] > rival ? _tree.Visits[child] : rival;
        }

        // It stops early once no rival could be tried as often as the best move has been.
        int left = (_level.Effort - spent) / cost;
        return left > 0 && _tree.Visits[best] - rival <= left;
    }

    /// <summary>Finds the root's best child but for those in a set of bits. The more a move was tried, the more its value outweighs its logit.</summary>
    private int Best(int leftOut)
    {
        int best = 0;
        int bestScore = int.MinValue;
        int mean = -_tree.Value(Tree.Root);
        int all = _tree.Visits[Tree.Root];
        bool hasSearched = _level.Effort > 0 && all > 1;
        for (int child = 1; child <= _moveCount; child++)
        {
            int visits = _tree.Visits[child];
            int score = _logits[child - 1] + (!hasSearched ? 0 : visits == 0 ? -100 * Logit.One
                : ((_tree.Value(child) - mean) * (8 + all) / 2 * visits / (visits + 1)) + (2 * Logit.One * visits / all));
            if (score > bestScore && (leftOut >> (child - 1) & 1) == 0)
            {
                best = child;
                bestScore = score;
            }
        }

        return best;
    }
}
