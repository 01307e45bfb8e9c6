using Goban.Tests.SimulatedBoard;
using nanoFramework.Hardware.Esp32;

// Test doubles of nanoFramework.System.Device.I2c.
namespace System.Device.I2c;

internal enum I2cBusSpeed
{
    StandardMode,
}

internal enum I2cTransferStatus
{
    FullTransfer,
    SlaveAddressNotAcknowledged,
}

internal readonly struct I2cTransferResult(I2cTransferStatus status)
{
    public I2cTransferStatus Status => status;
}

internal sealed class I2cConnectionSettings(int busId, int deviceAddress, I2cBusSpeed busSpeed)
{
    public int BusId => busId;

    public int DeviceAddress => deviceAddress;

    public I2cBusSpeed BusSpeed => busSpeed;
}

internal sealed class I2cDevice(I2cConnectionSettings settings)
{
    // The pins count as they are when the device is opened.
    private readonly bool _wired = settings.BusId == 1
        && Configuration.GetFunctionPin(DeviceFunction.I2C1_DATA) == Schematic.I2cData
        && Configuration.GetFunctionPin(DeviceFunction.I2C1_CLOCK) == Schematic.I2cClock;

    public I2cTransferResult Read(SpanByte buffer) => Answer(settings.DeviceAddress == 0x08 ? Chip.Current.Gamepad : -1, buffer);

    public I2cTransferResult WriteRead(SpanByte writeBuffer, SpanByte readBuffer) =>
        Answer(settings.DeviceAddress == 0x75 && writeBuffer[0] == 0x78 ? Chip.Current.Charger : -1, readBuffer);

    /// <summary>A chip that does not answer throws nothing, and leaves the buffer as it was.</summary>
    private I2cTransferResult Answer(int value, SpanByte buffer)
    {
        if (!_wired || value < 0)
        {
            return new I2cTransferResult(I2cTransferStatus.SlaveAddressNotAcknowledged);
        }

        buffer[0] = (byte)value;
        return new I2cTransferResult(I2cTransferStatus.FullTransfer);
    }
}
