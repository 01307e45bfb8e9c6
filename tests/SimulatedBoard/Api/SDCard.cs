using System;
using Goban.Tests.SimulatedBoard;
using nanoFramework.Hardware.Esp32;

// Test doubles of the card slot of nanoFramework.System.IO.FileSystem.
namespace nanoFramework.System.IO.FileSystem;

internal sealed class SDCardSpiParameters
{
    public uint spiBus;
    public uint chipSelectPin;
}

internal sealed class SDCard
{
    private readonly Chip _chip = Chip.Current;
    private readonly SDCardSpiParameters _spi;

    public SDCard(SDCardSpiParameters spiParameters)
    {
        _chip.Require("SDCard");
        _spi = spiParameters;
    }

    public bool IsMounted => _chip.IsMounted;

    public void Mount()
    {
        Schematic board = _chip.Schematic;
        _chip.Expect(_chip.DrivenHigh[board.LcdSelect], "The LCD listens to the card's traffic");
        _chip.IsSpiStarted = true;
        bool isPulledUp = board.HasCardPullUps || (IsPulledUp(board.Mosi) && IsPulledUp(board.Miso) && IsPulledUp(board.CardSelect));
        if (!Configuration.IsSpiWired || _spi.spiBus != 1 || _spi.chipSelectPin != board.CardSelect || !isPulledUp)
        {
            throw new Exception("CLR_E_VOLUME_NOT_FOUND");
        }

        // This throws if the slot is empty.
        _chip.Card.Exists("/any");
        _chip.IsMounted = _chip.IsCardReady = true;
    }

    public void Unmount()
    {
        _chip.Expect(_chip.OpenFiles == 0, "Unmounting frees what open files still point to");
        _chip.IsMounted = _chip.IsCardReady = false;
        _chip.IsUnmountEventPending = true;
    }

    private bool IsPulledUp(int pin) => Array.IndexOf(_chip.Schematic.PulledUp, pin) >= 0;
}
