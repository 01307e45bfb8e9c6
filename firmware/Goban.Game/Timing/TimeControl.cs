namespace Goban.Game;

/// <summary>How much time each player has. Times are in seconds.</summary>
/// <param name="count">The periods of byo-yomi, or the stones of a Canadian period.</param>
internal sealed class TimeControl(ClockKind kind, int main, int period, int count)
{
    public const int MostCount = 99;
    public const int LongestPeriod = 3600;

    private const int CountShift = 3;
    private const int PeriodShift = 10;

    public readonly ClockKind Kind = kind;
    public readonly int Main = main;
    public readonly int Period = period;
    public readonly int Count = count;

    public bool HasOvertime => Kind is ClockKind.ByoYomi or ClockKind.Canadian;

    /// <summary>SGF's OT, as KGS and OGS spell it, or an empty string.</summary>
    public string Overtime => Kind switch
    {
        ClockKind.ByoYomi => Count.ToString() + "x" + Period.ToString() + " byo-yomi",
        ClockKind.Canadian => Count.ToString() + "/" + Period.ToString() + " Canadian",
        ClockKind.Fischer => Period.ToString() + " fischer",
        _ => "",
    };

    /// <summary>All but the main time, as one number for <see cref="Unpack"/>.</summary>
    public int Packed => (int)Kind | (Count << CountShift) | (Period << PeriodShift);

    public static TimeControl Unpack(int packed, int main) =>
        new((ClockKind)(packed & ((1 << CountShift) - 1)), main, packed >> PeriodShift, (packed & ((1 << PeriodShift) - 1)) >> CountShift);
}
