namespace Goban.Platform;

/// <summary>The battery and the power switch.</summary>
public interface IPower
{
    /// <summary>The charge from 0 to 100, or -1 where it cannot be measured.</summary>
    int BatteryPercent { get; }

    /// <summary>Switches off. Every file is closed by then. Where this returns, the plugin ends as on Quit.</summary>
    void PowerOff();
}
