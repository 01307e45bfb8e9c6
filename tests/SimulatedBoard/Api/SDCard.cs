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

internal sealed class SDCard(SDCardSpiParameters spiParameters)
{
    private readonly Chip _chip = Chip.Current;

    public bool IsMounted => _chip.IsMounted;

    public void Mount()
    {
        _chip.Expect(_chip.DrivenHigh[_chip.Schematic.LcdSelect], "The LCD listens to the card's traffic");
        if (!Configuration.IsSpiWired || spiParameters.spiBus != 1 || spiParameters.chipSelectPin != _chip.Schematic.CardSelect)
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
}
