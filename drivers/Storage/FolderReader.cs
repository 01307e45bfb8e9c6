using System;
using System.Collections;
using System.IO;

namespace Goban.Esp32.Storage;

/// <summary>Reads folders around two faults of the firmware, and keeps what it has read for a browser that pages through it.</summary>
/// <remarks>
/// The firmware looks each entry up from its folder's start, which is quadratic, and never frees the name of an entry that it leaves
/// out, which ends in a reset. But FatFs ends a path at a control character. With one after the folder's name, each look-up finds the
/// folder itself at once, and so every entry comes back, as a folder. The plain way remains for the root, and for other firmware.
/// </remarks>
internal sealed class FolderReader
{
    private const string EndOfPath = "\u0001";

    // Any other name takes a look-up to tell whether it is a folder.
    private const string FileExtensions = ".sgf.sgfs.mgt.gib.ngf.ugf.ugi.txt.cfg.zip.pdf.jpg.png.wav.m3u.m3u8.mp3.flac.ogg.m4a.";

    // What was read the plain way is kept, so that it leaks once and not at every visit.
    private readonly ArrayList _plain = [];
    private Listing? _quick;
    private bool _quickWorks;
    private bool _quickFails;

    /// <returns>What was read of a folder, or null.</returns>
    public Listing? Find(string folder)
    {
        string prefix = PrefixOf(folder);
        foreach (Listing listing in _plain)
        {
            if (listing.Prefix == prefix)
            {
                return listing;
            }
        }

        return _quick != null && _quick.Prefix == prefix ? _quick : null;
    }

    /// <summary>Reads a folder that is there. A card that fails half-way just gives a shorter list.</summary>
    public Listing Read(string folder)
    {
        string prefix = PrefixOf(folder);
        if (Find(folder) is { } known)
        {
            known.Files = Names(Directory.GetFiles(prefix), prefix);
            return known;
        }

        // The old one goes first, to make room.
        _quick = null;
        bool isRoot = prefix.IndexOf('/') == prefix.Length - 1;
        _quick = isRoot || _quickFails ? null : ReadQuickly(prefix);
        if (_quick != null)
        {
            return _quick;
        }

        var listing = new Listing(prefix, Names(Directory.GetDirectories(prefix), prefix), Names(Directory.GetFiles(prefix), prefix));
        _plain.Add(listing);

        // The quick way is given up only on evidence, since a card that is pulled makes it fail too.
        _quickFails |= !isRoot && listing.Count > 0;
        return listing;
    }

    /// <summary>A file is about to be made or deleted.</summary>
    public void NoteChange(string path)
    {
        _quick = _quick != null && _quick.Holds(path) ? null : _quick;
        foreach (Listing listing in _plain)
        {
            listing.Files = listing.Holds(path) ? null : listing.Files;
        }
    }

    public void Forget()
    {
        _quick = null;
        _plain.Clear();
    }

    private static string PrefixOf(string folder) => folder.TrimEnd('/') + "/";

    private static string[] Names(string[] paths, string prefix)
    {
        int length = prefix.Length;
        for (int i = 0; i < paths.Length; i++)
        {
            paths[i] = paths[i].Substring(length);
        }

        return paths;
    }

    private static bool IsFolder(string prefix, string name)
    {
        string[] parts = name.Split('.');
        if (parts.Length > 1 && FileExtensions.IndexOf("." + parts[parts.Length - 1].ToLower() + ".") >= 0)
        {
            return false;
        }

        // A garbled name cannot be looked up. It is shown all the same, so that the player learns why it does not open.
        return name.IndexOf('\uFFFD') >= 0 ? parts.Length == 1 : Directory.Exists(prefix + name);
    }

    /// <returns>Null if this firmware does not answer as expected.</returns>
    private Listing? ReadQuickly(string prefix)
    {
        string[] names;
        try
        {
            names = Names(Directory.GetDirectories(prefix.TrimEnd('/') + EndOfPath), prefix);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            return null;
        }

        var folders = new ArrayList();
        var files = new ArrayList();
        foreach (string name in names)
        {
            (IsFolder(prefix, name) ? folders : files).Add(name);
        }

        // Firmware without the quirk would give the real folders alone. One file shows that this one has it.
        _quickWorks |= files.Count > 0;
        return _quickWorks || Directory.GetFiles(prefix).Length == 0
            ? new Listing(prefix, (string[])folders.ToArray(typeof(string)), (string[])files.ToArray(typeof(string)))
            : null;
    }
}
