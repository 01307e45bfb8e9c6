using System;

namespace Goban.Tests.SimulatedBoard;

/// <summary>The T-Deck's keyboard, touch controller and backlight driver.</summary>
public sealed class DeckParts(Chip chip)
{
    internal const int PowerPin = 10;
    internal const int RadioSelect = 9;
    private const int TouchInterrupt = 16;
    private const int Steps = 16;
    private const int OffMilliseconds = 3;

    private readonly byte[] _report = new byte[6];
    private byte[]? _nextReport;
    private long _lowSince = -OffMilliseconds;
    private int _step;

    /// <summary>The character that the keyboard gives when next asked. It remembers only one.</summary>
    public int Key { get; set; }

    public int TouchAddress { get; set; } = 0x5D;

    public bool HasPower => chip.DrivenHigh[PowerPin];

    /// <summary>A finger at a place of the upright panel, or none. A report waits until the one before it has been cleared.</summary>
    public void Touch(bool isDown, int across, int down)
    {
        _nextReport = [(byte)(isDown ? 0x81 : 0x80), 0, (byte)across, (byte)(across >> 8), (byte)down, (byte)(down >> 8)];
        Offer();
    }

    internal bool AskKeyboard(SpanByte read)
    {
        read[0] = (byte)Key;
        Key = 0;
        return true;
    }

    internal bool AskTouch(SpanByte written, SpanByte read)
    {
        chip.Expect(written[0] == 0x81 && written[1] == 0x4E, "Another register of the touch controller");
        for (int i = 0; i < read.Length; i++)
        {
            read[i] = _report[i];
        }

        if (written.Length == 3)
        {
            _report[0] = written[2];
            Offer();
        }

        return true;
    }

    internal void DriveBacklight(bool isHigh)
    {
        if (isHigh)
        {
            _step = chip.Milliseconds - _lowSince >= OffMilliseconds || _step <= 1 ? Steps : _step - 1;
        }
        else
        {
            _lowSince = chip.Milliseconds;
        }

        chip.Backlight = isHigh && HasPower ? (double)_step / Steps : 0;
    }

    private void Offer()
    {
        if (_report[0] == 0 && _nextReport != null)
        {
            Array.Copy(_nextReport, _report, _report.Length);
            _nextReport = null;
            chip.Ground(TouchInterrupt, true);
            chip.Ground(TouchInterrupt, false);
        }
    }
}
