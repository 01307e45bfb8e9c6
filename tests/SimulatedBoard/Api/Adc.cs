using Goban.Tests.SimulatedBoard;

// Test doubles of nanoFramework.System.Device.Adc.
namespace System.Device.Adc;

internal sealed class AdcController
{
    public AdcChannel OpenChannel(int channelNumber) => new(channelNumber);
}

internal sealed class AdcChannel(int channel)
{
    public int ReadValue() => Chip.Current.Analog[channel];
}
