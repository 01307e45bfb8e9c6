using Goban.Engine;
using Goban.Trainer.Games;

namespace Goban.Trainer.Learning;

/// <summary>
/// Turns games into lessons. It walks back from a game's end, and blends who owned each point there with what the engine
/// thinks of each position on the way, as TD(λ) does. So a position is not blamed for a blunder made long after it.
/// </summary>
internal sealed class Teacher
{
    /// <summary>How much of what came later is kept at each move back.</summary>
    private const float Lambda = 0.88f;

    private readonly Position _position = new(GameRecord.JournalSize);
    private readonly Judge _judge;
    private readonly Candidates _candidates;
    private readonly Endings _endings;
    private readonly Recorder _groups = new();
    private readonly Recorder _chains = new();
    private readonly Recorder _points = new();
    private readonly Recorder _moves = new();
    private readonly float[] _shares = new float[Grid.Count];

    // From -1 for White to 1 for Black.
    private float[] _owners = [];

    public Teacher(Tables tables)
    {
        _judge = new Judge(_position, tables);
        _candidates = new Candidates(_judge) { Wanted = 12, Gap = 5 * Logit.One };
        _endings = new Endings(new Judge(_position, tables));
    }

    /// <summary>Whether the engine knows enough to say who owns what at the end of a game between people.</summary>
    public bool TrustsEngine { get; set; }

    private float Sign => _position.ToPlay == Grid.Black ? 1 : -1;

    public void Teach(GameRecord game, List<Lesson> lessons)
    {
        if (game.Replay(_position, game.Moves.Length) == null)
        {
            return;
        }

        _owners = game.Advice != null ? _endings.PlayedOut() : _endings.Estimated(TrustsEngine ? _endings.AtCounting(game) : null);
        Watch(look: 0, isOn: true);
        for (int index = game.Moves.Length - 1; index >= 0; index--)
        {
            _position.Undo();
            bool isCleanUp = index >= game.Counted;
            if (isCleanUp && (index + game.Moves.Length) % 3 != 0)
            {
                continue;
            }

            Advice advice = game.Advice?[index] ?? (game.Moves[index] == Grid.None ? Advice.None : new([game.Moves[index]], [1]));
            _judge.Effort.Spent = 0;
            _judge.Begin(furtherLooks: 0);
            _judge.Run();
            lessons.Add(Label(advice) with
            {
                KnowsOwners = !advice.IsDetour && (game.Advice != null || TrustsEngine),
                Source = $"{(game.Advice == null ? "given" : "own")}{(game.Size <= 10 ? 9 : game.Size <= 15 ? 13 : 19)}",
            });
            Blend(advice.IsDetour ? 0 : isCleanUp ? 1 : Lambda);
        }

        Watch(look: 0, isOn: false);
    }

    /// <summary>Teaches the further looks which stones are dead at the end of a game, if that can be known.</summary>
    public void TeachCounting(GameRecord game, bool swapsTurn, List<Lesson> lessons)
    {
        if (_endings.AtCounting(game) is not { } owners)
        {
            return;
        }

        _owners = owners;
        _position.Last = _position.BeforeLast = _position.Ko = Grid.None;
        _position.ToPlay ^= swapsTurn ? Grid.Both : 0;
        Array.Clear(_shares);
        Watch(look: 1, isOn: true);
        _judge.Looked = () => lessons.AddRange(_judge.Groups.Look == 0 ? [] : [LabelStones() with { Source = game.Advice == null ? "given-end" : "own-end" }]);
        _judge.Effort.Spent = 0;
        _judge.Begin(Judge.FurtherLooks);
        _judge.Run();
        _judge.Looked = null;
        Watch(look: 1, isOn: false);
    }

    private void Watch(int look, bool isOn)
    {
        Tables tables = _judge.Tables;
        tables.GroupNets[look].Watcher = isOn ? _groups : null;
        tables.ChainNets[look].Watcher = isOn ? _chains : null;
        tables.PointNet.Watcher = isOn && look == 0 ? _points : null;
        tables.MoveNets[0].Watcher = isOn ? _moves : null;
    }

    private void Blend(float kept)
    {
        float added = (1 - kept) * Sign / Logit.Sure;
        foreach (int point in _position.Points.AsSpan(0, _position.Area))
        {
            _owners[point] = (_owners[point] * kept) + (_judge.Territory.Owners[point] * added);
        }
    }

    private Lesson Label(Advice advice)
    {
        Array.Clear(_shares);
        for (int index = 0; index < advice.Moves.Length; index++)
        {
            _shares[advice.Moves[index]] = advice.Shares[index];
        }

        Bags points = _points.Take();
        for (int bag = 0; bag < points.Count; bag++)
        {
            points.First[bag] = _owners[points.Subjects[bag]] * Sign;
            points.Second[bag] = _shares[points.Subjects[bag]];
        }

        Lesson lesson = LabelStones();
        foreach (short move in advice.Moves)
        {
            int[] near = [move, move - 1, move + 1, move - Grid.Stride, move + Grid.Stride];
            AddShare(lesson.Groups, _judge.Groups.At, near, _shares[move]);
            AddShare(lesson.Chains, _judge.Chains.At, near, _shares[move]);
        }

        return lesson with { Points = points, Moves = advice.Moves.Length > 0 ? LabelMoves() : null, KnowsMove = advice.Moves.Length > 0 };
    }

    // Groups and chains are asked about in the order of their numbers.
    private static void AddShare(Bags bags, short[] subjectAt, int[] near, float share)
    {
        for (int index = 0; index < near.Length; index++)
        {
            int subject = subjectAt[near[index]];
            bool isNew = subject != 0;
            for (int earlier = 0; earlier < index; earlier++)
            {
                isNew &= subjectAt[near[earlier]] != subject;
            }

            if (isNew)
            {
                bags.Second[subject - 1] += share;
            }
        }
    }

    private Lesson LabelStones()
    {
        Bags groups = _groups.Take();
        Bags chains = _chains.Take();
        foreach (int point in _position.Points.AsSpan(0, _position.Area))
        {
            int colour = _position.Cells[point];
            if (colour != Grid.Empty)
            {
                Add(chains, _judge.Chains.At[point] - 1, point, colour);
                if (_judge.Zones.At[point] == colour)
                {
                    Add(groups, _judge.Groups.At[point] - 1, point, colour);
                }
            }
        }

        return new Lesson(_judge.Groups.Look, groups, chains);

        void Add(Bags bags, int bag, int point, int colour)
        {
            bags.Stones[bag] += (short)(colour == _position.ToPlay ? 1 : -1);
            bags.First[bag] += ((colour == Grid.Black ? _owners[point] : -_owners[point]) - bags.First[bag]) / Math.Abs(bags.Stones[bag]);
        }
    }

    private Bags? LabelMoves()
    {
        _candidates.Begin();
        while (!_candidates.Step())
        {
        }

        Bags moves = _moves.Take();
        float total = 0;
        for (int bag = 0; bag < moves.Count; bag++)
        {
            moves.First[bag] = (float)_judge.Territory.Urges[moves.Subjects[bag]] / Logit.One;
            total += moves.Second[bag] = _shares[moves.Subjects[bag]];
        }

        return total > 0 ? moves : null;
    }
}
