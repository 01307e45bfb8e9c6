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
    public static bool IsSpiWired => GetFunctionPin(DeviceFunction.SPI1_MOSI) == Schematic.Mosi
        && GetFunctionPin(DeviceFunction.SPI1_MISO) == Schematic.Miso
        && GetFunctionPin(DeviceFunction.SPI1_CLOCK) == Schematic.Clock;

    public static void SetPinFunction(int pin, DeviceFunction value) => Chip.Current.Functions[(int)value] = pin;

    public static int GetFunctionPin(DeviceFunction function) => Chip.Current.Functions[(int)function];
}

internal static class Sleep
{
    public enum WakeupGpioPin
    {
        Pin39 = 39,
    }

    public static void EnableWakeupByPin(WakeupGpioPin pin, int level) => Chip.Current.WakePin = level == 0 ? (int)pin : -1;

    public static void StartDeepSleep()
    {
        Chip chip = Chip.Current;
        chip.Expect(chip.OpenFiles == 0, "Deep sleep loses files that are open");
        chip.Expect(chip.WakePin >= 0 && !chip.Grounded[chip.WakePin], "Deep sleep would end at once, or never");
        chip.IsAsleep = true;
        while (true)
        {
            chip.Sleep(1000);
        }
    }
}
