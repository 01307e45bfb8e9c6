using System;

namespace Goban.Platform;

/// <summary>
/// The firmware's one way to the storage port. Files are named by path and kept open between calls, the least recently
/// used giving way, so that no caller counts handles. Every failure arrives as a <see cref="CardException"/>.
/// </summary>
internal sealed class Card(IStorage storage, IChecksum checksum)
{
    private const int MaxOpenFiles = 5;
    private const int BlockSize = 2048;

    private readonly string?[] _paths = StringArray.OfNulls(MaxOpenFiles);
    private readonly IFile?[] _files = new IFile?[MaxOpenFiles];
    private readonly bool[] _writable = new bool[MaxOpenFiles];
    private readonly int[] _lastUse = new int[MaxOpenFiles];
    private int _uses;
    private int _lastSlot;

    /// <summary>A buffer for anyone's passing use. It keeps nothing across a call into other code.</summary>
    public readonly byte[] Block = new byte[BlockSize];

    public readonly IChecksum Checksum = checksum;

    /// <summary>Counts the signs that the card may have been away, and so in a computer.</summary>
    public int Faults;

    /// <summary>Counts the times that a written file could not be closed, and so may have lost what it was given.</summary>
    public int Losses { get; private set; }

    public IStorageLimits? Limits => storage as IStorageLimits;

    public bool Exists(string path)
    {
        try
        {
            return storage.Exists(path);
        }
        catch (Exception)
        {
            throw Fault(CardException.CannotRead);
        }
    }

    /// <summary>Says whether the card is there, and never throws.</summary>
    public bool Answers()
    {
        try
        {
            Exists(CardPath.DefaultGame);
            return true;
        }
        catch (CardException)
        {
            return false;
        }
    }

    public int Length(string path)
    {
        try
        {
            return Handle(path, OpenMode.Read).Length;
        }
        catch (Exception)
        {
            throw Fault(CardException.CannotRead);
        }
    }

    /// <returns>The bytes read, fewer than <paramref name="count"/> only at the end of the file.</returns>
    public int Read(string path, int position, byte[] buffer, int offset, int count, bool isRetry = false)
    {
        try
        {
            return Handle(path, OpenMode.Read).Read(position, buffer, offset, count);
        }
        catch (Exception) when (!isRetry)
        {
            // The card may have been pulled and put back since the file was opened.
            NoteFault();
            return Read(path, position, buffer, offset, count, true);
        }
        catch (Exception)
        {
            throw Fault(CardException.CannotRead);
        }
    }

    /// <summary>Writes in place, making the file if need be. Nothing is safe before <see cref="Close"/>.</summary>
    public void Write(string path, int position, byte[] buffer, int offset, int count)
    {
        try
        {
            Handle(path, OpenMode.Update).Write(position, buffer, offset, count);
        }
        catch (Exception)
        {
            throw Fault(CardException.CannotWrite);
        }
    }

    /// <summary>Continues a CRC-32 over a span of a file, which must hold all of it. It uses <see cref="Block"/>.</summary>
    public int Crc(string path, int position, int count, int crc) => Copy(path, position, null, 0, count, crc);

    /// <summary>Copies a span between files through <see cref="Block"/>, and continues a CRC-32 over it.</summary>
    public int Copy(string from, int position, string? to, int toPosition, int count, int crc)
    {
        string failure = CardException.CannotRead;
        try
        {
            IFile source = Handle(from, OpenMode.Read);
            failure = to == null ? failure : CardException.CannotWrite;
            IFile? target = to == null ? null : Handle(to, OpenMode.Update);

            // A large file passes through here several times in a save, so the loop works on locals.
            byte[] block = Block;
            IChecksum sum = Checksum;
            for (int done = 0; done < count; done += BlockSize)
            {
                int size = count - done < BlockSize ? count - done : BlockSize;
                if (source.Read(position + done, block, 0, size) != size)
                {
                    throw new CardException(CardException.CannotRead);
                }

                crc = sum.Crc32(crc, block, 0, size);
                target?.Write(toPosition + done, block, 0, size);
            }

            return crc;
        }
        catch (Exception exception)
        {
            throw Fault(exception is CardException ? exception.Message : failure);
        }
    }

    /// <summary>Makes an empty file, and its folder. What the file held is gone.</summary>
    public void Create(string path)
    {
        Close(path);
        try
        {
            Handle(path, OpenMode.Create);
        }
        catch (Exception)
        {
            throw Fault(CardException.CannotWrite);
        }
    }

    /// <summary>Commits a file, if it is open. Only reading it back shows that the card took it.</summary>
    public void Close(string path)
    {
        try
        {
            int slot = Find(path);
            if (slot >= 0)
            {
                Release(slot);
            }
        }
        catch (Exception)
        {
            throw Fault(CardException.CannotWrite);
        }
    }

    public void Delete(string path)
    {
        Close(path);
        try
        {
            storage.Delete(path);
        }
        catch (Exception)
        {
            throw Fault(CardException.CannotWrite);
        }
    }

    /// <summary>Frees the room of a file that could not be finished, if the card allows that much.</summary>
    public void TryDelete(string path)
    {
        try
        {
            Delete(path);
        }
        catch (CardException)
        {
            // The fault that stopped the file is the one to report.
        }
    }

    /// <summary>Makes a folder and its parents, unless they are there. Only listing its parent shows that the card took it.</summary>
    public void CreateFolder(string path)
    {
        try
        {
            storage.CreateFolder(path);
        }
        catch (Exception)
        {
            throw Fault(CardException.CannotWrite);
        }
    }

    /// <summary>Visits a folder's entries in any order. The visitor must not use the card.</summary>
    public void List(string folder, EntryVisitor visit)
    {
        try
        {
            storage.List(folder, visit);
        }
        catch (Exception)
        {
            throw Fault(CardException.CannotRead);
        }
    }

    /// <summary>Closes every file, and never throws.</summary>
    public void CloseAll()
    {
        for (int slot = 0; slot < MaxOpenFiles; slot++)
        {
            try
            {
                Release(slot);
            }
            catch (Exception)
            {
                // Whoever needs a file to be safe closes it and reads it back, and so learns of the fault.
            }
        }
    }

    private CardException Fault(string message)
    {
        NoteFault();
        return new CardException(message);
    }

    // A handle does not outlive the removal of its card, so none is trusted after a fault.
    private void NoteFault()
    {
        Faults++;
        CloseAll();
    }

    private IFile Handle(string path, OpenMode mode)
    {
        int slot = _paths[_lastSlot] == path ? _lastSlot : Find(path);
        if (slot < 0 || (mode != OpenMode.Read && !_writable[slot]))
        {
            slot = slot < 0 ? LeastRecentlyUsed() : slot;
            Release(slot);
            _files[slot] = OpenFile(path, mode);
            _paths[slot] = path;
            _writable[slot] = mode != OpenMode.Read;
        }

        _lastUse[_lastSlot = slot] = ++_uses;
        return _files[slot]!;
    }

    private IFile OpenFile(string path, OpenMode mode)
    {
        try
        {
            return storage.Open(path, mode);
        }
        catch (Exception) when (mode != OpenMode.Read)
        {
            // Asking first whether the folder is there would cost as much as the opening.
            storage.CreateFolder(CardPath.Folder(path));
            return storage.Open(path, mode);
        }
    }

    private int Find(string path)
    {
        string?[] paths = _paths;
        for (int slot = 0; slot < MaxOpenFiles; slot++)
        {
            if (paths[slot] == path)
            {
                return slot;
            }
        }

        return -1;
    }

    private int LeastRecentlyUsed()
    {
        int oldest = 0;
        for (int slot = 1; slot < MaxOpenFiles; slot++)
        {
            if (_lastUse[slot] < _lastUse[oldest])
            {
                oldest = slot;
            }
        }

        return oldest;
    }

    private void Release(int slot)
    {
        IFile? file = _files[slot];
        _files[slot] = null;
        _paths[slot] = null;
        _lastUse[slot] = 0;
        try
        {
            file?.Close();
        }
        catch (Exception)
        {
            // A handle from before the card was pulled cannot be closed, which matters only if it was written to.
            if (_writable[slot])
            {
                Losses++;
                throw;
            }

            NoteFault();
        }
    }
}
