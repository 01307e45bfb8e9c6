namespace Goban.Esp32.Power;

/// <summary>A battery gauge.</summary>
internal interface IBattery
{
    const int Unknown = -1;

    /// <summary>The charge from 0 to 100, or <see cref="Unknown"/>.</summary>
    int Percent { get; }
}
