namespace Goban.Rules;

/// <summary>
/// Finds the groups that live in seki, given the dead stones: those without two eyes that stand against another such
/// group. Touching dame does not tell, because players often leave dame unfilled.
/// </summary>
internal static class Seki
{
    private const int LargestSingleEye = 6;
    private const int SquareFour = 4;

    /// <summary>Judges the first <paramref name="count"/> points of <see cref="Survey.Found"/>, of which the first is a stone.</summary>
    private delegate bool Test(Survey survey, int count);

    /// <summary>Sets <see cref="Survey.InSeki"/> on those groups' stones and eyes. The owners must be known.</summary>
    public static void Mark(Survey survey)
    {
        MarkRoomyAreas(survey);

        // An eye is false if it depends on stones that lack two eyes, and losing it can leave more stones without.
        while (MarkStones(survey, Survey.Reach.Stones, Survey.Eyeless, LacksTwoEyes))
        {
        }

        if (MarkStones(survey, Survey.Reach.Group, Survey.Unsettled, IsAllEyeless))
        {
            MarkStones(survey, Survey.Reach.Group, Survey.InSeki, FacesUnsettledGroup);
        }
    }

    private static void MarkRoomyAreas(Survey survey)
    {
        for (int point = Point.None; (point = survey.Next(point, Survey.Open | Survey.Seen, Survey.Open)) != Point.None;)
        {
            if (survey.IsUnseenEye(point))
            {
                int size = survey.Collect(point, Survey.Reach.Area, 0);
                survey.Set(IsSingleEye(survey, size) ? 0 : size, Survey.Roomy);
            }
        }

        survey.ReleaseAll();
    }

    // One or two points, the square four, or a killing shape with a dead stone on its vital point. That point touches
    // all the others, except the far corner of a square.
    private static bool IsSingleEye(Survey survey, int size)
    {
        if (size is <= 2 or > LargestSingleEye)
        {
            return size <= 2;
        }

        int ends = 0;
        int mostAtDeadStone = 0;
        for (int i = 0; i < size; i++)
        {
            int point = survey.Found[i];
            int neighbours = survey.Neighbours(point, Survey.Open, Survey.Open);
            ends += neighbours;
            if (neighbours > mostAtDeadStone && survey.Has(point, Survey.Dead))
            {
                mostAtDeadStone = neighbours;
            }
        }

        int squares = (ends / 2) - size + 1;
        return (size == SquareFour && squares == 1) || (squares <= 1 && 1 + mostAtDeadStone + squares == size);
    }

    /// <summary>Sets a flag on every set of living stones that lacks it and passes a test.</summary>
    /// <returns>Whether any did.</returns>
    private static bool MarkStones(Survey survey, Survey.Reach reach, int flag, Test test)
    {
        bool any = false;
        for (int point = Point.None; (point = survey.Next(point, Survey.Open | Survey.Seen | flag, 0)) != Point.None;)
        {
            int count = survey.Collect(point, reach, 0);
            if (test(survey, count))
            {
                survey.Set(count, flag);
                any = true;
            }

            survey.Release(0, count);
        }

        survey.ReleaseAll();
        return any;
    }

    private static bool LacksTwoEyes(Survey survey, int count)
    {
        int eyes = 0;
        int end = count;
        for (int i = 0; i < count && eyes < 2; i++)
        {
            int point = survey.Found[i];
            for (int steps = Point.Steps; steps != 0; steps >>>= 8)
            {
                int neighbour = point + (sbyte)steps;
                if (!survey.IsUnseenEye(neighbour))
                {
                    continue;
                }

                if (survey.Has(neighbour, Survey.Roomy))
                {
                    eyes = 2;
                }
                else
                {
                    int start = end;
                    end = survey.Collect(neighbour, Survey.Reach.Area, start);
                    eyes += IsRealEye(survey, start, end) ? 1 : 0;
                }
            }
        }

        survey.Release(count, end);
        return eyes < 2;
    }

    private static bool IsRealEye(Survey survey, int start, int end)
    {
        for (int i = start; i < end; i++)
        {
            if (survey.Neighbours(survey.Found[i], Survey.Open | Survey.Eyeless, Survey.Eyeless) == 0)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsAllEyeless(Survey survey, int count)
    {
        for (int i = 0; i < count; i++)
        {
            if (!survey.Has(survey.Found[i], Survey.Open | Survey.Eyeless))
            {
                return false;
            }
        }

        return true;
    }

    private static bool FacesUnsettledGroup(Survey survey, int count)
    {
        int first = survey.Found[0];
        int opponent = Survey.Unsettled | (Stone.Edge - survey.Owner(first));
        for (int i = 0; i < count && survey.Has(first, Survey.Unsettled); i++)
        {
            if (survey.Neighbours(survey.Found[i], Survey.Open | opponent, opponent) > 0)
            {
                return true;
            }
        }

        return false;
    }
}
