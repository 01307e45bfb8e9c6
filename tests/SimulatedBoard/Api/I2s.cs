using Goban.Tests.SimulatedBoard;
using nanoFramework.Hardware.Esp32;

// Test doubles of nanoFramework.System.Device.I2s.
namespace System.Device.I2s;

[Flags]
internal enum I2sMode
{
    Master = 1,
    Tx = 4,
}

internal enum I2sBitsPerSample
{
    Bit16 = 16,
}

internal enum I2sChannelFormat
{
    RightLeft,
    OnlyLeft,
}

internal enum I2sCommunicationFormat
{
    I2S,
}

internal sealed class I2sConnectionSettings(int busId)
{
    public int BusId => busId;

    public I2sMode Mode { get; set; }

    public I2sBitsPerSample BitsPerSample { get; set; }

    public I2sChannelFormat ChannelFormat { get; set; }

    public I2sCommunicationFormat CommunicationFormat { get; set; }

    public int SampleRate { get; set; }

    public int BufferSize { get; set; }
}

internal sealed class I2sDevice : IDisposable
{
    private const int BlockFrames = 256;

    private readonly Chip _chip = Chip.Current;
    private readonly int _frameBytes;
    private readonly int _blocks;
    private double _playsUntil;
    private bool _wasWritten;

    public I2sDevice(I2sConnectionSettings settings)
    {
        _frameBytes = settings.ChannelFormat == I2sChannelFormat.RightLeft ? 4 : 2;
        _blocks = settings.BufferSize / (BlockFrames * _frameBytes);
        if (_blocks is < 2 or > 128)
        {
            throw new ArgumentException("The I2S driver takes 2 to 128 DMA blocks.");
        }

        _chip.Expect(_chip.SampleRate == 0, "A second I2S device keeps the format of the first");
        _chip.Expect(settings is { BusId: 1, Mode: I2sMode.Master | I2sMode.Tx }, "Any other I2S mode forces 32-bit samples");
        _chip.Expect(
            Configuration.GetFunctionPin(DeviceFunction.I2S1_BCK) == _chip.Schematic.I2sBitClock
            && Configuration.GetFunctionPin(DeviceFunction.I2S1_WS) == _chip.Schematic.I2sWordSelect
            && Configuration.GetFunctionPin(DeviceFunction.I2S1_DATA_OUT) == _chip.Schematic.I2sData,
            "The amplifier is on other pins");
        _chip.SampleRate = settings.SampleRate;

        // The ring starts full of silence, and a block can be written only once it has been played.
        _playsUntil = _chip.Milliseconds + Duration((_blocks - 1) * BlockFrames);
    }

    public void Write(SpanByte buffer)
    {
        if (_playsUntil < _chip.Milliseconds)
        {
            _chip.Underruns += _wasWritten ? 1 : 0;
            _playsUntil = _chip.Milliseconds;
        }

        _wasWritten = true;
        _playsUntil += Duration(buffer.Length / _frameBytes);
        _chip.Expect(_playsUntil <= _chip.Milliseconds + Duration((_blocks - 1) * BlockFrames), "An I2S write that does not fit stalls every thread");
        _chip.Expect(buffer.Length % _frameBytes == 0, "Part of a frame swaps the channels");
        _chip.AudioBytes += buffer.Length;
    }

    public void Dispose() => _chip.SampleRate = 0;

    private double Duration(int frames) => frames * 1000.0 / _chip.SampleRate;
}
