using System.Numerics.Tensors;
using Goban.Engine;

namespace Goban.Trainer.Learning;

/// <summary>Fits the nets to lessons, and keeps the mean of each loss.</summary>
internal sealed class Student(Model model)
{
    /// <summary>No answer is taught as surer than this, which keeps the logits within the firmware's lanes.</summary>
    private const float Surest = 0.995f;

    // The weights of the other losses beside that of the move. The search compares leads, so their error counts for most.
    private const float OwnerWeight = 0.5f;
    private const float LeadWeight = 3f;
    private const float HeatWeight = 0.3f;

    private readonly Dictionary<(string Source, string Loss), (double Sum, int Count)> _losses = [];
    private readonly float[] _leanings = new float[Chains.Limit];
    private readonly float[] _chances = new float[Chains.Limit];

    public void Study(Lesson lesson)
    {
        Tables tables = model.Tables;
        FloatNet groups = model[tables.GroupNets[lesson.Look]], chains = model[tables.ChainNets[lesson.Look]], points = model[tables.PointNet];
        groups.Forward(lesson.Groups);
        chains.Forward(lesson.Chains);
        float excess = 0;
        if (lesson.Points != null)
        {
            points.Forward(lesson.Points);
            excess = Excess(lesson, chains, points);
            StudyPoints(lesson, lesson.Points, points, excess);
        }

        StudyStones(lesson, lesson.Groups, groups, 0, "group");
        StudyStones(lesson, lesson.Chains, chains, excess, "chain");
        if (lesson.Moves != null)
        {
            StudyMoves(lesson, lesson.Moves, model[tables.MoveNets[0]], model[tables.MoveNets[1]]);
        }
        else if (lesson.KnowsMove)
        {
            Note(lesson, "hits", 0);
        }
    }

    /// <summary>Gives the mean losses since the last time, a line for each source.</summary>
    public string TakeReport()
    {
        string report = string.Join('\n', _losses.OrderBy(loss => loss.Key).GroupBy(loss => loss.Key.Source).Select(source =>
            $"  {source.Key,-10}" + string.Concat(source.Select(loss => $" {loss.Key.Loss} {loss.Value.Sum / loss.Value.Count:F4}"))));
        _losses.Clear();
        return report;
    }

    private static float Leaning(float logit) => (2 / (1 + MathF.Exp(-logit))) - 1;

    /// <summary>Returns by how much the lead is overestimated, for each point that is in doubt.</summary>
    private float Excess(Lesson lesson, FloatNet chains, FloatNet points)
    {
        float excess = 0;
        float doubt = 4;
        for (int bag = 0; bag < lesson.Chains.Count; bag++)
        {
            float leaning = Leaning(chains.First[bag]);
            excess += (leaning - lesson.Chains.First[bag]) * lesson.Chains.Stones[bag];
            doubt += (1 - (leaning * leaning)) * Math.Abs(lesson.Chains.Stones[bag]);
        }

        TensorPrimitives.Sigmoid(points.First, _leanings);
        for (int bag = 0; bag < lesson.Points!.Count; bag++)
        {
            float leaning = _leanings[bag] = (2 * _leanings[bag]) - 1;
            excess += leaning - lesson.Points.First[bag];
            doubt += 1 - (leaning * leaning);
        }

        if (lesson.KnowsOwners)
        {
            Note(lesson, "lead", Math.Abs(excess));
        }

        return LeadWeight * Math.Clamp(excess / doubt, -1, 1);
    }

    private void StudyStones(Lesson lesson, Bags bags, FloatNet net, float excess, string name)
    {
        float loss = 0;
        int stones = 0;
        for (int bag = 0; bag < bags.Count; bag++)
        {
            int size = Math.Abs(bags.Stones[bag]);
            float leaning = Leaning(net.First[bag]);
            float error = leaning - (bags.First[bag] * Surest);
            float life = (error + (excess * Math.Sign(bags.Stones[bag]) * (1 - (leaning * leaning)))) * MathF.Sqrt(size) / 2;
            float heat = ((Leaning(net.Second[bag]) + 1) / 2) - Math.Clamp(bags.Second[bag], 1 - Surest, Surest);
            net.Learn(bags, bag, lesson.KnowsOwners ? life : 0, lesson.KnowsMove ? heat * HeatWeight : 0);
            loss += error * error * size;
            stones += size;
        }

        if (lesson.KnowsOwners && stones > 0)
        {
            Note(lesson, name, loss / stones);
        }
    }

    private void StudyPoints(Lesson lesson, Bags bags, FloatNet net, float excess)
    {
        net.Second.CopyTo(_chances, 0);
        float level = Softmax(bags.Count);
        float loss = 0;
        float surprise = 0;
        for (int bag = 0; bag < bags.Count; bag++)
        {
            float leaning = _leanings[bag];
            float error = leaning - (bags.First[bag] * Surest);
            float owner = lesson.KnowsOwners ? (error + (excess * (1 - (leaning * leaning)))) * OwnerWeight / 2 : 0;

            // Only differences between these logits matter, so a slight pull keeps them near zero.
            float move = lesson.KnowsMove ? (_chances[bag] * (1 + (level / 200))) - bags.Second[bag] : 0;
            if (Math.Abs(owner) + Math.Abs(move) > 0.0005f)
            {
                net.Learn(bags, bag, owner, move);
            }

            loss += error * error;
            surprise += bags.Second[bag] * (level - net.Second[bag]);
        }

        if (lesson.KnowsOwners)
        {
            Note(lesson, "point", loss / Math.Max(bags.Count, 1));
        }

        if (lesson.KnowsMove)
        {
            Note(lesson, "rough", surprise);
        }
    }

    private void StudyMoves(Lesson lesson, Bags bags, FloatNet one, FloatNet other)
    {
        one.Forward(bags);
        other.Forward(bags);
        int best = 0;
        for (int bag = 0; bag < bags.Count; bag++)
        {
            _chances[bag] = bags.First[bag] + one.First[bag] + other.First[bag];
            best = _chances[bag] > _chances[best] ? bag : best;
        }

        float level = Softmax(bags.Count);
        float total = bags.Second.Sum();
        float surprise = 0;
        for (int bag = 0; bag < bags.Count; bag++)
        {
            float slope = (_chances[bag] * total * (1 + (level / 200))) - bags.Second[bag];
            one.Learn(bags, bag, slope, 0);
            other.Learn(bags, bag, slope, 0);
            surprise -= bags.Second[bag] * MathF.Log(_chances[bag] + 1e-9f);
        }

        Note(lesson, "hits", bags.Second[best]);
        Note(lesson, "close", surprise);
    }

    /// <summary>Turns the logits in <see cref="_chances"/> into chances.</summary>
    /// <returns>The logarithm of the sum of their exponentials.</returns>
    private float Softmax(int count)
    {
        Span<float> chances = _chances.AsSpan(0, count);
        TensorPrimitives.Exp(chances, chances);
        float total = TensorPrimitives.Sum<float>(chances);
        TensorPrimitives.Divide(chances, total, chances);
        return MathF.Log(total);
    }

    private void Note(Lesson lesson, string loss, float value)
    {
        var (sum, count) = _losses.GetValueOrDefault((lesson.Source, loss));
        _losses[(lesson.Source, loss)] = (sum + value, count + 1);
    }
}
