using Goban.Drawing;
using Goban.Game;
using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>What happens while the player does nothing, when the battery runs low, and at the end.</summary>
internal sealed class PowerControl(IHost host, Session session, Settings settings, Activities activities, Shell shell, Notices notices, Status status)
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
        Wake(host.Clock.Milliseconds);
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

    /// <returns>Whether the panel has a new charge to show.</returns>
    public bool Tick(int now)
    {
        int idle = now - _lastActivity;
        int autosaveSeconds = _hasAutosaved ? 0 : settings[Setting.AutosaveSeconds];
        if (autosaveSeconds != 0 && idle >= autosaveSeconds * 1000)
        {
            _hasAutosaved = true;
            session.Autosave();
        }

        if (idle >= DimMilliseconds && activities.KeepsAwake)
        {
            _lastActivity = now;
        }
        else if (idle >= DimMilliseconds)
        {
            Doze(now, !settings.IsOn(Setting.StayOn) && idle >= settings[Setting.PoweroffMinutes] * 60000);
        }

        int shown = status.Battery;
        if (IsOn && now - _lastReading >= BatteryMilliseconds)
        {
            ReadBattery(now);
        }

        return status.Battery != shown;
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
        notices.Tell("Your edits are not on the card. Quit again to leave without them");
    }

    private void Doze(int now, bool isDue)
    {
        if (!_isDimmed)
        {
            _isDimmed = true;
            _quitWasRefused = false;
            host.Display.SetBacklight(Dim);
        }
        else if (isDue && !activities.KeepsPowerOn && !activities.IsBusy && !session.IsBusy)
        {
            if (Suspend(settings[Setting.AutosaveSeconds] != 0))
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
        if (!_isDimmed && (status.Battery < 0 || percent > status.Battery + Noise || percent < status.Battery - Noise))
        {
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
            notices.Tell(session.Suspend() ? "The battery is low. The game is safe on the card" : "The battery is low");
        }

        _isLow &= percent <= LowBattery + Noise + Noise;
    }

    private bool Suspend(bool autosave)
    {
        try
        {
            shell.Top?.Interrupt();
        }
        catch (CardException fault)
        {
            session.Recover(fault);
        }

        shell.CloseAll();
        GameClock.Pause(activities);
        return session.Suspend(autosave);
    }

    private void End()
    {
        activities.PowerOff();
        session.CloseFiles();
        IsOn = false;
    }

    private void SwitchOff()
    {
        End();
        host.Display.SetBacklight(0);
        host.Power.PowerOff();
    }
}
