namespace Goban.Engine;

/// <summary>A logit is the natural logarithm of odds, in units of 1/<see cref="One"/>. It is what a <see cref="Net"/> answers.</summary>
internal sealed class Logit
{
    public const int One = 1024;

    /// <summary>Certainty, as <see cref="Leaning"/> gives it. It is also the unit in which a point of the board is counted.</summary>
    public const int Sure = 1024;

    private const int StepShift = 5;
    private const int Steps = 256;

    private readonly int[] _decays = new int[Steps];
    private readonly int[] _leanings = new int[Steps];

    public Logit()
    {
        // Each step multiplies by e to the -1/32, which is 31,760 / 32,768.
        for (int step = 0, decay = 1 << 16; step < Steps; step++, decay = ((decay * 31_760) + (1 << 14)) >> 15)
        {
            _decays[step] = decay;
            _leanings[step] = ((1 << 16) - decay) * Sure / ((1 << 16) + decay);
        }
    }

    /// <summary>Sorts a logit into one of 16 grades, of which the upper eight are the likelier than not.</summary>
    public static int Grade(int logit)
    {
        int grade = (logit + (8 * 640)) / 640;
        return grade < 0 ? 0 : grade > 15 ? 15 : grade;
    }

    /// <summary>Returns how far the odds lean, from minus <see cref="Sure"/> through 0, for even odds, to <see cref="Sure"/>.</summary>
    public int Leaning(int logit)
    {
        int step = (logit + (1 << (StepShift - 1))) >> StepShift;
        return step >= 0 ? _leanings[step < Steps ? step : Steps - 1] : -_leanings[step > -Steps ? -step : Steps - 1];
    }

    /// <summary>Returns 65,536 times e to the minus <paramref name="gap"/>, which is not negative.</summary>
    public int Decay(int gap) => _decays[Numbers.Min(gap >> StepShift, Steps - 1)];
}
