using System.Device.Gpio;
using Goban.Tests.SimulatedBoard;

// Test doubles of nanoFramework.Hardware.Esp32.
namespace nanoFramework.Hardware.Esp32;

internal enum DeviceFunction
{
    SPI1_MOSI,
    SPI1_MISO,
    SPI1_CLOCK,
    I2C1_DATA,
    I2C1_CLOCK,
    PWM1,
    I2S1_BCK,
    I2S1_WS,
    I2S1_DATA_OUT,
}

internal static class Configuration
{
    public static bool IsSpiWired => Chip.Current.IsSpiFree
        && GetFunctionPin(DeviceFunction.SPI1_MOSI) == Chip.Current.Schematic.Mosi
        && GetFunctionPin(DeviceFunction.SPI1_MISO) == Chip.Current.Schematic.Miso
        && GetFunctionPin(DeviceFunction.SPI1_CLOCK) == Chip.Current.Schematic.Clock;

    public static void SetPinFunction(int pin, DeviceFunction value) => Chip.Current.Functions[(int)value] = pin;

    public static int GetFunctionPin(DeviceFunction function) => Chip.Current.Functions[(int)function];
}

internal static class Sleep
{
    public enum WakeupGpioPin
    {
        Pin0 = 0,
        Pin39 = 39,
    }

    public static void EnableWakeupByPin(WakeupGpioPin pin, int level) => Chip.Current.WakePin = level == 0 ? (int)pin : -1;

    public static void StartDeepSleep()
    {
        Chip chip = Chip.Current;
        chip.Expect(chip.OpenFiles == 0, "Deep sleep loses files that are open");
        chip.Expect(chip.WakePin >= 0 && !chip.Grounded[chip.WakePin], "Deep sleep would end at once, or never");
        chip.Expect(chip.Charger < 0 || (chip.ChargerControl & 2) != 0, "The charger will cut the power, and no button can wake the board");
        foreach (int pin in chip.Schematic.OnWhenFloating)
        {
            chip.Expect(chip.Pins[pin] is { Mode: PinMode.InputPullDown }, "An output floats in deep sleep, and may switch its load on");
        }

        chip.IsAsleep = true;
        while (true)
        {
            chip.Sleep(1000);
        }
    }
}
