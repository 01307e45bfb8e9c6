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
        && Configuration.GetFunctionPin(DeviceFunction.I2C1_DATA) == Chip.Current.Schematic.I2cData
        && Configuration.GetFunctionPin(DeviceFunction.I2C1_CLOCK) == Chip.Current.Schematic.I2cClock;

    public I2cTransferResult Read(SpanByte buffer) => WriteRead(default, buffer);

    public I2cTransferResult Write(SpanByte buffer) => WriteRead(buffer, default);

    /// <summary>A chip that does not answer throws nothing, and leaves the buffer as it was.</summary>
    public I2cTransferResult WriteRead(SpanByte writeBuffer, SpanByte readBuffer)
    {
        Chip chip = Chip.Current;
        chip.Polls++;
        bool answers = _wired && settings.DeviceAddress switch
        {
            0x08 => Give(chip.Gamepad, readBuffer),
            0x75 => chip.Charger >= 0 && AskCharger(chip, writeBuffer, readBuffer),
            0x55 => chip.Deck.HasPower && chip.Deck.AskKeyboard(readBuffer),
            _ => chip.Deck.HasPower && settings.DeviceAddress == chip.Deck.TouchAddress && chip.Deck.AskTouch(writeBuffer, readBuffer),
        };
        return new I2cTransferResult(answers ? I2cTransferStatus.FullTransfer : I2cTransferStatus.SlaveAddressNotAcknowledged);
    }

    private static bool AskCharger(Chip chip, SpanByte written, SpanByte read)
    {
        if (written.Length == 2 && written[0] == 0)
        {
            chip.ChargerControl = written[1];
            return true;
        }

        return Give(written[0] == 0x78 ? chip.Charger : written[0] == 0 ? chip.ChargerControl : -1, read);
    }

    private static bool Give(int value, SpanByte buffer)
    {
        if (value >= 0)
        {
            buffer[0] = (byte)value;
        }

        return value >= 0;
    }
}
