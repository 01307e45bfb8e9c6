namespace Goban.Platform;

/// <summary>Receives one entry of a folder, by its name alone.</summary>
public delegate void EntryVisitor(string name, bool isFolder);

/// <summary>The SD card. Paths are absolute, with forward slashes, such as <c>/sgf/gbn_def.sgf</c>.</summary>
/// <remarks>
/// This promises no more than FAT on an ESP32 gives. Only closing commits a file; until then a power cut drops or tears
/// what was written. A failed write can look successful. Five files may be open, each once. Any member may throw any
/// exception when the card is missing, full or failing, and works again once the card is back.
/// There is no rename, because one that is cut short on FAT leaves two names on the same clusters.
/// </remarks>
public interface IStorage
{
    /// <summary>Says whether there is such a file. It throws, and does not say false, when the card is missing.</summary>
    bool Exists(string path);

    /// <summary>Opens a file. It throws if the folder is not there.</summary>
    IFile Open(string path, OpenMode mode);

    /// <summary>Deletes a closed file, if it is there.</summary>
    void Delete(string path);

    /// <summary>Makes a folder and its parents, unless they are there.</summary>
    void CreateFolder(string path);

    /// <summary>Visits a folder's entries in any order. A folder that is not there has none.</summary>
    void List(string folder, EntryVisitor visit);
}
