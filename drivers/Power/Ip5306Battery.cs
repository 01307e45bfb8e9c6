using System.Device.I2c;

namespace Goban.Esp32.Power;

/// <summary>The M5Stack's charger chip, which reports in quarters. The earliest ones do not answer at all.</summary>
internal sealed class Ip5306Battery : IBattery
{
    private const int Address = 0x75;
    private const byte ControlRegister = 0x00;
    private const byte LevelRegister = 0x78;
    private const byte KeepOn = 0x02;

    private readonly I2cDevice _chip = new(new I2cConnectionSettings(Wiring.I2cBus, Address, I2cBusSpeed.StandardMode));
    private readonly byte[] _register = [LevelRegister];
    private readonly byte[] _level = new byte[1];

    public int Percent => _chip.WriteRead(_register, _level).Status != I2cTransferStatus.FullTransfer
        ? IBattery.Unknown
        : (_level[0] >> 4) switch
        {
            0b0000 => 100,
            0b1000 => 75,
            0b1100 => 50,
            0b1110 => 25,
            0b1111 => 0,
            _ => IBattery.Unknown,
        };

    /// <summary>Stops the chip from cutting the power after half a minute of light load, when no button could wake the board.</summary>
    public void KeepPowerOn()
    {
        byte[] control = [0];
        if (_chip.WriteRead(new[] { ControlRegister }, control).Status == I2cTransferStatus.FullTransfer)
        {
            _chip.Write(new[] { ControlRegister, (byte)(control[0] | KeepOn) });
        }
    }
}
