using Goban.Drawing;
using Goban.Music;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>What happens while the player does nothing, when the battery runs low, and at the end.</summary>
internal sealed class PowerControl(Desk desk, IHost host)
{
    private const int Bright = 100;
    private const int Dim = 15;
    private const int DimMilliseconds = 45000;
    private const int BatteryMilliseconds = 5000;

    // In percent. A reading wavers by a few, so no decision rests on one threshold or one reading.
    private const int Noise = 3;
    private const int LowBattery = 10;
    private const int EmptyBattery = 3;
    private const int EmptyReadings = 3;

    public bool IsOn;

    private int _lastActivity;
    private int _lastReading;
    private int _emptyReadings;
    private bool _isDimmed;
    private bool _hasAutosaved;
    private bool _isLow;
    private bool _wasCharged;
    private bool _quitWasRefused;

    public void SwitchOn()
    {
        IsOn = true;
        host.Display.SetBacklight(Bright);
        Wake(desk.Clock.Milliseconds);
        ReadBattery(_lastActivity);
    }

    /// <summary>The player has done something.</summary>
    public void Wake(int now)
    {
        _lastActivity = now;
        _hasAutosaved = false;
        if (_isDimmed)
        {
            _isDimmed = false;
            host.Display.SetBacklight(Bright);
        }
    }

    public void Tick(int now)
    {
        Settings settings = desk.Settings;
        int idle = now - _lastActivity;
        if (!_hasAutosaved && settings.AutosaveSeconds != 0 && idle >= settings.AutosaveSeconds * 1000)
        {
            _hasAutosaved = true;
            desk.Session.Autosave();
        }

        if (idle >= DimMilliseconds)
        {
            Doze(now, !settings.StaysOn && idle >= settings.PoweroffMinutes * 60000);
        }

        if (IsOn && now - _lastReading >= BatteryMilliseconds)
        {
            ReadBattery(now);
        }
    }

    /// <summary>Saves and ends. If edits cannot be saved it stays, unless the player insists by asking again.</summary>
    public void Quit(bool insists)
    {
        if (Suspend(true) || insists || _quitWasRefused)
        {
            End();
            return;
        }

        _quitWasRefused = true;
        desk.Tell("Your edits are not on the card. Quit again to leave without them");
    }

    private void Doze(int now, bool isDue)
    {
        if (!_isDimmed)
        {
            _isDimmed = true;
            _quitWasRefused = false;
            host.Display.SetBacklight(Dim);
        }
        else if (isDue && desk.Music.State != PlayState.Playing && !desk.Session.IsBusy)
        {
            if (Suspend(desk.Settings.AutosaveSeconds != 0))
            {
                SwitchOff();
            }
            else
            {
                // The edits are only in memory. The card may be back when the idle time has passed again.
                _lastActivity = now;
            }
        }
    }

    private void ReadBattery(int now)
    {
        _lastReading = now;
        int percent = host.Power.BatteryPercent;
        Status status = desk.View.Status;
        if (!_isDimmed && (status.Battery < 0 || percent > status.Battery + Noise || percent < status.Battery - Noise))
        {
            desk.IsDrawing |= status.Battery != percent;
            status.Battery = percent;
        }

        // A board that runs on USB without a battery may read empty from the start, and must stay on.
        _wasCharged |= percent > EmptyBattery + Noise;
        _emptyReadings = _wasCharged && percent is >= 0 and <= EmptyBattery ? _emptyReadings + 1 : 0;
        if (_emptyReadings == EmptyReadings)
        {
            Suspend(true);
            SwitchOff();
        }
        else if (!_isLow && percent is >= 0 and <= LowBattery)
        {
            _isLow = true;
            desk.Tell(desk.Session.Suspend() ? "The battery is low. The game is safe on the card" : "The battery is low");
        }

        _isLow &= percent <= LowBattery + Noise + Noise;
    }

    private bool Suspend(bool autosave)
    {
        try
        {
            desk.Shell.Top?.Interrupt();
        }
        catch (CardException fault)
        {
            desk.Session.Recover(fault);
        }

        desk.Shell.CloseAll();
        return desk.Session.Suspend(autosave);
    }

    private void End()
    {
        desk.Music.Stop();
        desk.Card.CloseAll();
        IsOn = false;
    }

    private void SwitchOff()
    {
        End();
        host.Display.SetBacklight(0);
        host.Power.PowerOff();
    }
}
