using System;
using System.Device.I2s;
using Goban.Platform;
using nanoFramework.Hardware.Esp32;

namespace Goban.Esp32;

/// <summary>An I2S amplifier, such as the MAX98357A.</summary>
/// <remarks>A write that does not fit stalls the whole CLR, and the queue cannot be asked, so its level is kept by the clock.</remarks>
internal sealed class I2sPlayback : IPlayback, IPrimedPlayback
{
    private const int Bus = 1;
    private const int LowestRate = 8_000;
    private const int HighestRate = 48_000;
    private const int BufferBytes = 32_768;

    // The queue frees whole DMA blocks of up to 1,024 bytes, and the clock is coarse.
    private const int UsableBytes = BufferBytes - 4096;

    // Longer than the slowest format takes to drain the queue, and short enough not to overflow.
    private const int DrainedMilliseconds = 10_000;

    private readonly IClock _clock;
    private I2sDevice? _device;
    private int _sampleRate;
    private int _frameBytes;
    private int _checkedAt;

    // In thousandths of a frame, so that frequent looks round nothing away.
    private int _queued;

    public I2sPlayback(IClock clock, int bitClock, int wordSelect, int data)
    {
        _clock = clock;
        Configuration.SetPinFunction(bitClock, DeviceFunction.I2S1_BCK);
        Configuration.SetPinFunction(wordSelect, DeviceFunction.I2S1_WS);
        Configuration.SetPinFunction(data, DeviceFunction.I2S1_DATA_OUT);
    }

    public int Room
    {
        get
        {
            if (_device == null)
            {
                return 0;
            }

            Drain();
            int room = UsableBytes - ((_queued + 999) / 1000 * _frameBytes);
            return room > 0 ? room : 0;
        }
    }

    public int Capacity => UsableBytes;

    public bool Start(int sampleRate, int channels)
    {
        Close();
        if (sampleRate is < LowestRate or > HighestRate || channels is not (1 or 2))
        {
            return false;
        }

        try
        {
            _device = new I2sDevice(new I2sConnectionSettings(Bus)
            {
                Mode = I2sMode.Master | I2sMode.Tx,
                CommunicationFormat = I2sCommunicationFormat.I2S,
                SampleRate = sampleRate,
                BitsPerSample = I2sBitsPerSample.Bit16,
                ChannelFormat = channels == 1 ? I2sChannelFormat.OnlyLeft : I2sChannelFormat.RightLeft,
                BufferSize = BufferBytes,
            });
        }
        catch (ArgumentException)
        {
            // This is how the firmware says that it has no internal RAM left for the queue.
            return false;
        }

        _sampleRate = sampleRate;
        _frameBytes = 2 * channels;

        // The ring is already playing silence, and a block of it can be written only when it has been played.
        _queued = BufferBytes / _frameBytes * 1000;
        _checkedAt = _clock.Milliseconds;
        return true;
    }

    public void Write(byte[] samples, int offset, int count)
    {
        Drain();
        _device!.Write(new SpanByte(samples, offset, count));
        _queued += count / _frameBytes * 1000;
    }

    public void Close()
    {
        _device?.Dispose();
        _device = null;
        _queued = 0;
    }

    private void Drain()
    {
        int now = _clock.Milliseconds;
        int elapsed = now - _checkedAt;
        int left = elapsed is >= 0 and < DrainedMilliseconds ? _queued - (elapsed * _sampleRate) : 0;
        _queued = left > 0 ? left : 0;
        _checkedAt = now;
    }
}
