using System.Device.I2c;
using Goban.Platform;

namespace Goban.Esp32.Buttons;

/// <summary>Eight buttons behind an I2C chip that answers with one byte, a low bit for each button that is down.</summary>
internal sealed class I2cButtons(int address, int firstBit) : IButtons
{
    private readonly I2cDevice _chip = new(new I2cConnectionSettings(Wiring.I2cBus, address, I2cBusSpeed.StandardMode));
    private readonly byte[] _levels = new byte[1];

    // ReadByte hides a failed transfer, and a gamepad that is not plugged in would read as every button down.
    public int Read() => _chip.Read(_levels).Status == I2cTransferStatus.FullTransfer ? (~_levels[0] & 0xFF) << firstBit : 0;
}
