using Goban.Engine;
using Goban.Trainer.Games;

namespace Goban.Trainer.Learning;

/// <summary>Lets the engine play itself, and then capture the dead stones, so that the end shows who owned what.</summary>
internal sealed class SelfPlay
{
    private const double DetourChance = 0.03;

    /// <summary>With less doubt than this left, capturing the dead stones needs no search.</summary>
    private const int LeastDoubt = 3 * Logit.Sure;

    /// <summary>The regions up to this size are tested by playing inside them, since they may hold only one eye.</summary>
    private const int LargestDoubtfulEye = 7;

    /// <summary>How far the search's values move the shares of the moves from their priors.</summary>
    private const float Trust = 8f;

    /// <summary>The search flattens the priors. This undoes most of that; the rest keeps the policy from narrowing round by round.</summary>
    private const double Sharpness = 1.17;

    private readonly Position _position = new(GameRecord.JournalSize);
    private readonly History _history = new();
    private readonly Chooser _chooser;
    private readonly Random _random;

    public SelfPlay(Tables tables, Random random)
    {
        _chooser = new Chooser(new Judge(_position, tables), _history);
        _random = random;
    }

    /// <param name="effort">As in <see cref="Level"/>. Without any, the game teaches no moves.</param>
    /// <returns>Null if the game did not end.</returns>
    public GameRecord? Play(int size, int effort)
    {
        _position.Reset(size, size);
        _history.Clear();
        List<short> moves = [];
        List<Advice> advice = [];
        int seed = _random.Next();
        int opening = _random.Next(size);
        int komi = _random.Next(4, 11) * Logit.Sure;
        int counted = 0;
        _chooser.CleanUp = null;
        for (int passes = 0; passes < 2 || counted == 0;)
        {
            if (moves.Count > (size * size * 2) + 50)
            {
                return null;
            }

            if (passes == 2)
            {
                (counted, passes) = (moves.Count, 0);
                _chooser.CleanUp = IsWorthTrying;
            }

            bool isDetour = counted == 0 && _random.NextDouble() < (moves.Count < opening ? 0.5 : DetourChance);
            bool searches = effort > 0 && !isDetour && (counted == 0 || _chooser.Judge.Territory.Doubt > LeastDoubt);
            _chooser.Begin(isDetour ? new Level(0, 2500) : new Level(searches ? effort : 0, counted == 0 ? 300 : 0), komi, seed);
            _chooser.Run();
            int move = _chooser.Move;
            advice.Add(isDetour ? Advice.Detour : searches && move != Grid.None ? Advise() : Advice.None);
            moves.Add((short)move);
            _position.Play(move);
            _history.Add(_position, move);
            passes = move == Grid.None ? passes + 1 : 0;
        }

        return new GameRecord(size, [], [.. moves]) { Advice = [.. advice], Counted = counted };
    }

    private bool IsWorthTrying(int point)
    {
        Regions regions = _chooser.Regions;
        int region = regions.At[point];
        return regions.Borders[region] == Grid.Both || regions.Sizes[region] <= LargestDoubtfulEye;
    }

    private Advice Advise()
    {
        Tree tree = _chooser.Tree;
        int[] children = [.. Enumerable.Range(1, tree.ChildCount[Tree.Root]).Where(child => tree.Moves[child] != Grid.None)];
        int[] tried = [.. children.Where(child => tree.Visits[child] > 0)];
        if (tried.Length == 0)
        {
            return Advice.None;
        }

        // A move that was not tried is taken to be as good as the mean of those that were, by their priors.
        double mean = tried.Sum(child => tree.Value(child) * (tree.Priors[child] + 1.0)) / tried.Sum(child => tree.Priors[child] + 1.0);
        double[] weights = [.. children.Select(child => Math.Pow(tree.Priors[child] + 0.5, Sharpness)
            * (tree.Visits[child] == 0 ? 1 : Math.Exp(Trust * (tree.Value(child) - mean) / Tree.One)))];
        double total = weights.Sum();
        return new Advice([.. children.Select(child => tree.Moves[child])], [.. weights.Select(weight => (float)(weight / total))]);
    }
}
