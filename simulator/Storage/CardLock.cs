using Microsoft.Win32.SafeHandles;

namespace Goban.Simulator.Storage;

/// <summary>Keeps a second copy of the program off a card. The system lets go of it however the process ends.</summary>
internal sealed class CardLock : IDisposable
{
    private const int HeldOnLinux = 11;
    private const int HeldOnMacOs = 35;
    private const int HeldOnWindows = unchecked((int)0x80070020);

    private readonly SafeFileHandle? _file;

    /// <exception cref="UserError">Another copy has the card.</exception>
    public CardLock(CardLayout layout)
    {
        try
        {
            string folder = Directory.CreateDirectory(layout.Locate(CardLayout.PrivateFolder)).FullName;
            _file = File.OpenHandle(Path.Join(folder, "lock"), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException fault) when (fault.HResult is HeldOnLinux or HeldOnMacOs or HeldOnWindows)
        {
            throw new UserError($"another goban is already using the card {layout.Root}; close it, or give this one its own --card");
        }
        catch (Exception fault) when (UserError.IsFileFault(fault))
        {
            // A card that cannot be written to cannot be corrupted, and its games can still be read.
        }
    }

    public void Dispose() => _file?.Dispose();
}
