namespace Goban.Engine;

/// <summary>Sorts the inner points of a group into eye spaces, and counts the eyes that they are worth by rule of thumb.</summary>
internal sealed class Eyes(Position position, Zones zones, Effort effort)
{
    /// <summary>A group with more inner points than this is taken to have two eyes.</summary>
    public const int MostPoints = 14;

    /// <summary>Eyes are counted in halves, and up to this. A half is an eye that depends on who moves first.</summary>
    public const int Plenty = 6;

    /// <summary>How many kinds of eye space <see cref="Describe"/> tells apart.</summary>
    public const int Kinds = LargeSpace * 3 * 3 * 2 * 2;

    private const int LargeSpace = 7;

    // What is known of a point: that it is no eye, an eye that one move can break, or a sound one.
    private const byte None = 0;
    private const byte Shaky = 1;
    private const byte Sound = 2;
    private const byte Counted = 4;

    /// <summary>The caller lists the inner points here.</summary>
    public readonly short[] Points = new short[MostPoints];

    /// <summary>The half eyes that <see cref="Describe"/> last found.</summary>
    public int Halves;

    private readonly byte[] _states = new byte[Grid.Count];
    private readonly short[] _space = new short[MostPoints];

    /// <summary>Adds a feature for each eye space among the first <paramref name="pointCount"/> of <see cref="Points"/>.</summary>
    /// <param name="first">The first of the <see cref="Kinds"/> features.</param>
    /// <returns>The new number of features.</returns>
    public int Describe(int pointCount, int colour, int first, int[] features, int count)
    {
        Halves = pointCount > MostPoints ? Plenty : 0;
        if (pointCount > MostPoints)
        {
            return count;
        }

        short[] points = Points;
        byte[] states = _states;
        for (int index = 0; index < pointCount; index++)
        {
            states[points[index]] = StateOf(points[index], colour);
        }

        for (int index = 0; index < pointCount; index++)
        {
            if (states[points[index]] is Shaky or Sound)
            {
                features[count++] = first + Measure(points[index], colour);
            }
        }

        for (int index = 0; index < pointCount; index++)
        {
            states[points[index]] = None;
        }

        Halves = Numbers.Min(Halves, Plenty);
        effort.Spent += 60 + (pointCount * 330);
        return count;
    }

    // Two enemy diagonals make an eye false, and the edge counts as one. A contested diagonal counts as half.
    private byte StateOf(int point, int colour)
    {
        int[] zoneAt = zones.At;
        int threat = (position.Places[point] & 7) == 0 ? 2 : 0;
        for (int steps = Grid.DiagonalSteps, enemy = Grid.Both - colour; steps != 0; steps >>>= 8)
        {
            int zone = zoneAt[point + (sbyte)steps];
            threat += zone == enemy ? 2 : zone >> 3;
        }

        return threat > 3 ? None : threat == 3 ? Shaky : Sound;
    }

    /// <returns>The kind of the eye space that holds a point.</returns>
    private int Measure(short start, int colour)
    {
        int[] cells = position.Cells;
        byte[] states = _states;
        short[] space = _space;
        int size = 1, shaky = 0, prisoners = 0, links = 0, most = 0, leaks = 0;
        states[space[0] = start] |= Counted;
        for (int head = 0; head < size; head++)
        {
            int point = space[head];
            int around = 0;
            for (int steps = Grid.Steps; steps != 0; steps >>>= 8)
            {
                int next = point + (sbyte)steps;
                if (states[next] == None)
                {
                    leaks |= (cells[next] & (colour | Grid.Edge)) == 0 ? 1 : 0;
                    continue;
                }

                around++;
                if (states[next] < Counted)
                {
                    states[space[size++] = (short)next] |= Counted;
                }
            }

            shaky += states[point] & Shaky;
            prisoners += cells[point] == Grid.Empty ? 0 : 1;
            links += around;
            most = around > most ? around : most;
        }

        // A space whose points crowd round one of them, or close a square, can be reduced to one eye.
        bool isCrowded = (links / 2) + most >= 2 * (size - 1);
        Halves += size == shaky ? 1 : size < 3 ? 2 : size >= LargeSpace || !isCrowded ? 4 : prisoners > 0 ? 2 : 3;
        return ((((((((Numbers.Min(size, LargeSpace) - 1) * 3) + Numbers.Min(shaky, 2)) * 3) + Numbers.Min((prisoners + 1) / 2, 2)) * 2) + leaks) * 2) + (isCrowded ? 1 : 0);
    }
}
