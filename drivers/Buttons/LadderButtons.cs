using System.Device.Adc;
using Goban.Platform;

namespace Goban.Esp32.Buttons;

/// <summary>Two buttons on one analog pin: the first gives the full voltage, the second half of it.</summary>
internal sealed class LadderButtons(AdcChannel channel, int firstBit) : IButtons
{
    private const int Full = 3072;
    private const int Half = 1024;

    public int Read() => channel.ReadValue() switch
    {
        >= Full => 1 << firstBit,
        >= Half => 2 << firstBit,
        _ => 0,
    };
}
