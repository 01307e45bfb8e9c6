namespace Goban.Drawing;

/// <summary>A player's time or count, packed into one number so that a change is seen at once. 0 is none.</summary>
internal static class Figure
{
    public const int IsUrgent = 1 << 27;

    private const int ValueMask = (1 << 20) - 1;
    private const int PeriodsShift = 20;
    private const int MostPeriods = 99;
    private const int IsTime = 1 << 28;
    private const int IsCount = 1 << 29;
    private const int IsNegative = 1 << 30;
    private const int MostSeconds = (100 * 3600) - 1;

    /// <param name="seconds">Negative for none.</param>
    /// <param name="periods">The periods or stones left of overtime, or 0.</param>
    public static int OfTime(int seconds, int periods) =>
        seconds < 0 ? 0 : IsTime | ((periods < MostPeriods ? periods : MostPeriods) << PeriodsShift) | (seconds < MostSeconds ? seconds : MostSeconds);

    public static int OfCount(int halves) => halves < 0 ? IsCount | IsNegative | (-halves & ValueMask) : IsCount | (halves & ValueMask);

    /// <returns>-1 unless it is a time.</returns>
    public static int Seconds(int figure) => (figure & IsTime) == 0 ? -1 : figure & ValueMask;

    public static int Periods(int figure) => (figure & (IsUrgent - 1)) >> PeriodsShift;

    /// <summary>Spells it as <c>45.5</c>, <c>9:58</c> or <c>1:05:00</c>, without the periods.</summary>
    public static Caption Spell(int figure, Caption caption)
    {
        int value = figure & ValueMask;
        caption.Clear();
        if ((figure & IsCount) != 0)
        {
            ((figure & IsNegative) != 0 ? caption.Add('-') : caption).Add(value / 2);
            return value % 2 == 0 ? caption : caption.Add('.').Add('5');
        }

        if (value >= 3600)
        {
            caption.Add(value / 3600).Add(':').Add(value / 600 % 6).Add(value / 60 % 10);
        }
        else
        {
            caption.Add(value / 60);
        }

        return caption.Add(':').Add(value / 10 % 6).Add(value % 10);
    }
}
