using System.Device.Adc;

namespace Goban.Esp32.Power;

/// <summary>One lithium cell, whose voltage reaches an analog pin halved.</summary>
internal sealed class DividerBattery(AdcChannel channel) : IBattery
{
    private const int Samples = 8;

    // The cell can still write a card at this voltage, which leaves room for the converter's error.
    private const int EmptyMillivolts = 3450;
    private const int FullMillivolts = 4150;

    // The chip would not be running on such a cell, so it is unplugged and the power comes from USB.
    private const int AbsentMillivolts = 2500;

    public int Percent
    {
        get
        {
            int millivolts = 2 * PinMillivolts();
            return millivolts switch
            {
                < AbsentMillivolts => IBattery.Unknown,
                <= EmptyMillivolts => 0,
                >= FullMillivolts => 100,
                _ => (millivolts - EmptyMillivolts) * 100 / (FullMillivolts - EmptyMillivolts),
            };
        }
    }

    // nanoFramework gives no calibration, so this is the converter's nominal line at full attenuation.
    private int PinMillivolts()
    {
        int sum = 0;
        for (int i = 0; i < Samples; i++)
        {
            sum += channel.ReadValue();
        }

        return 142 + (sum / Samples * 3300 / 4096);
    }
}
