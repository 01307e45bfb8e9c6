using System.Device.I2c;
using Goban.Platform;

namespace Goban.Esp32.Buttons;

/// <summary>A keyboard whose own chip answers with the last character typed, once, and otherwise with 0.</summary>
internal sealed class I2cKeyboard(int address) : IKeyboard
{
    private readonly I2cDevice _chip = new(new I2cConnectionSettings(Wiring.I2cBus, address, I2cBusSpeed.StandardMode));
    private readonly byte[] _key = new byte[1];

    // The chip takes a moment to start, and gives odd codes for a symbol that is shifted.
    public int ReadKey() => _chip.Read(_key).Status != I2cTransferStatus.FullTransfer ? 0 : (int)_key[0] switch
    {
        '\r' => '\n',
        '\b' or (>= ' ' and <= '~') => _key[0],
        _ => 0,
    };
}
