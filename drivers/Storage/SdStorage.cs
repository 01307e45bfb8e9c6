using System;
using System.Collections;
using System.IO;
using Goban.Platform;
using nanoFramework.System.IO.FileSystem;

namespace Goban.Esp32.Storage;

/// <summary>An SD card on SPI. No board wires card-detect, so it is unmounted after a fault and mounted when next needed.</summary>
internal sealed class SdStorage(uint spiBus, uint selectPin, IClock clock) : IStorage, IStorageLimits
{
    private const string Drive = "D:";

    // The firmware reports a dead card as "no such file". This folder is always there, so it tells the two apart.
    private const string Landmark = Drive + "/sgf";

    // Mounting and unmounting post events to another thread, and the latter's closes every file that is open by then.
    private const int EventMilliseconds = 50;

    private readonly ArrayList _open = [];
    private readonly FolderReader _folders = new();
    private SDCard? _slot;

    /// <returns>False if what it looked for is not there.</returns>
    private delegate bool Operation();

    /// <summary>Takes hold of the slot, which mounting does too. It throws if the firmware has none to give.</summary>
    public SDCard OpenSlot() => _slot ??= new SDCard(new SDCardSpiParameters { spiBus = spiBus, chipSelectPin = selectPin });

    /// <returns>False if there is no card, or it is not FAT.</returns>
    public bool TryMount()
    {
        Quietly(Mount);
        return _slot != null && _slot.IsMounted;
    }

    /// <summary>Closes every file and unmounts the card, as far as it still answers.</summary>
    public void Eject()
    {
        _folders.Forget();
        while (_open.Count > 0)
        {
            Quietly(((SdFile)_open[0]!).Close);
        }

        if (_slot != null && _slot.IsMounted)
        {
            Quietly(_slot.Unmount);
            clock.Sleep(EventMilliseconds);
        }
    }

    public bool Exists(string path) => Try(() => IsFile(Drive + path));

    public IFile Open(string path, OpenMode mode)
    {
        FileStream? stream = null;
        Try(() =>
        {
            stream = mode == OpenMode.Read
                ? new FileStream(Drive + path, FileMode.Open, FileAccess.Read)
                : new FileStream(Changing(path), mode == OpenMode.Create ? FileMode.Create : FileMode.OpenOrCreate, FileAccess.ReadWrite);
            return true;
        });
        var file = new SdFile(this, stream!);
        _open.Add(file);
        return file;
    }

    public void Delete(string path)
    {
        // File.Delete throws when the folder is missing too, and says nothing when the card is.
        if (Exists(path))
        {
            File.Delete(Changing(path));
        }
    }

    public void CreateFolder(string path) => Try(() =>
    {
        if (!Directory.Exists(Drive + path))
        {
            _folders.Forget();
            Directory.CreateDirectory(Drive + path);
        }

        return true;
    });

    public void List(string folder, EntryVisitor visit)
    {
        if (!Try(() => Directory.Exists(Drive + folder)))
        {
            return;
        }

        Listing? listing = _folders.Find(Drive + folder);
        if (listing?.Files == null)
        {
            listing = _folders.Read(Drive + folder);
            if (!Answers())
            {
                _folders.Forget();
                throw new IOException("The card failed while a folder was read.");
            }
        }

        listing.Visit(visit);
    }

    public int KnownEntries(string folder) => _folders.Find(Drive + folder) is { } listing ? listing.Count : -1;

    public void Forget(SdFile file) => _open.Remove(file);

    private static bool Answers() => Directory.Exists(Landmark);

    // File.Exists would also say false when memory runs out, and a file that is taken for missing gets overwritten.
    private static bool IsFile(string path)
    {
        try
        {
            return (File.GetAttributes(path) & FileAttributes.Directory) == 0;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static void Quietly(Action step)
    {
        try
        {
            step();
        }
        catch (Exception)
        {
            // What went wrong shows afterwards: the card is not mounted, and its files throw.
        }
    }

    /// <summary>Mounts the card unless it is mounted. Throws if there is none, or it is not FAT.</summary>
    private void Mount()
    {
        SDCard slot = OpenSlot();
        if (!slot.IsMounted)
        {
            slot.Mount();
            clock.Sleep(EventMilliseconds);
            try
            {
                Directory.CreateDirectory(Landmark);
            }
            catch (Exception)
            {
                Eject();
                throw;
            }
        }
    }

    /// <summary>Runs an operation, and once more after mounting anew if the card was gone. It may be back by now.</summary>
    private bool Try(Operation operation)
    {
        Mount();
        try
        {
            if (operation())
            {
                return true;
            }

            if (Answers())
            {
                return false;
            }
        }
        catch (Exception)
        {
            if (Answers())
            {
                throw;
            }
        }

        Eject();
        Mount();
        return operation();
    }

    /// <summary>Returns the native path of a file that is about to be made or deleted.</summary>
    private string Changing(string path)
    {
        _folders.NoteChange(Drive + path);
        return Drive + path;
    }
}
