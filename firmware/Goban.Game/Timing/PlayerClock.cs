namespace Goban.Game;

/// <summary>One player's half of a game clock.</summary>
internal sealed class PlayerClock(TimeControl control)
{
    /// <summary>What is left of the main time, or else of the current period.</summary>
    public int Milliseconds = control.Main * 1000;

    /// <summary>The periods or stones left, the current one included; 0 in the main time.</summary>
    public int Count;

    /// <summary>Rounded up, so that 0 shows only once the time is over.</summary>
    public int Seconds => (Milliseconds + 999) / 1000;

    public bool HasRunOut => Milliseconds == 0;

    /// <summary>Whether overtime is still to come.</summary>
    public bool HasReserve => control.HasOvertime && Count == 0;

    public void Spend(int milliseconds)
    {
        Milliseconds -= milliseconds;
        while (Milliseconds <= 0 && (HasReserve || (control.Kind == ClockKind.ByoYomi && Count > 1)))
        {
            Count = Count == 0 ? control.Count : Count - 1;
            Milliseconds += control.Period * 1000;
        }

        Milliseconds = Milliseconds < 0 ? 0 : Milliseconds;
    }

    /// <param name="hasMoved">False if the turn passes because a move was taken back or gone over again, which earns nothing.</param>
    public void EndTurn(bool hasMoved)
    {
        const int Most = 1000 * 3600 * 100;
        int period = control.Period * 1000;
        if (control.Kind == ClockKind.Fischer && hasMoved && Milliseconds < Most)
        {
            Milliseconds += period;
        }
        else if (Count > 0 && control.Kind == ClockKind.ByoYomi)
        {
            Milliseconds = period;
        }
        else if (Count > 0 && hasMoved && --Count == 0)
        {
            Count = control.Count;
            Milliseconds = period;
        }
    }
}
