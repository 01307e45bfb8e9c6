using System.Device.Gpio;
using System.Device.I2c;
using Goban.Esp32.Display;
using Goban.Platform;

namespace Goban.Esp32.Buttons;

/// <summary>A GT911 over an upright panel that lies on its side. It pulses a pin while it has a report, and keeps that until it is cleared.</summary>
internal sealed class Gt911TouchScreen : ITouchScreen
{
    private const int HasReport = 0x80;
    private const int Fingers = 0x0F;

    // It takes one of two addresses, by the level of that pin as its power comes.
    private readonly I2cDevice[] _addresses = [At(0x5D), At(0x14)];
    private readonly byte[] _register = [0x81, 0x4E];
    private readonly byte[] _clear = [0x81, 0x4E, 0];

    // The status, and then the first finger: its number, and its x and y with the low byte first.
    private readonly byte[] _report = new byte[6];
    private int _address;
    private bool _isDown;
    private int _x;
    private int _y;

    // Set from nanoFramework's event thread too.
    private bool _mayHaveReport = true;

    public Gt911TouchScreen(GpioPin interrupt) => interrupt.ValueChanged += (_, _) => _mayHaveReport = true;

    public bool ReadTouch(out int x, out int y)
    {
        if (_mayHaveReport || _isDown)
        {
            _mayHaveReport = false;
            TakeReport();
        }

        x = _x;
        y = _y;
        return _isDown;
    }

    private static I2cDevice At(int address) => new(new I2cConnectionSettings(Wiring.I2cBus, address, I2cBusSpeed.StandardMode));

    private static int Within(int value, int size) => value < 0 ? 0 : value < size ? value : size - 1;

    private bool Ask() => _addresses[_address].WriteRead(_register, _report).Status == I2cTransferStatus.FullTransfer;

    private void TakeReport()
    {
        if (!Ask())
        {
            _address ^= 1;
            if (!Ask())
            {
                _isDown = false;
                return;
            }
        }

        if ((_report[0] & HasReport) != 0)
        {
            _addresses[_address].Write(_clear);
            _isDown = (_report[0] & Fingers) != 0;
            _x = Within(_report[4] | (_report[5] << 8), Lcd.Width);
            _y = Within(Lcd.Height - 1 - (_report[2] | (_report[3] << 8)), Lcd.Height);
        }
    }
}
