namespace Goban.Platform;

/// <summary>How <see cref="IStorage.Open"/> treats a file.</summary>
public enum OpenMode
{
    /// <summary>Reads a file that exists.</summary>
    Read,

    /// <summary>Reads and writes in place, and makes the file if it is not there.</summary>
    Update,

    /// <summary>Reads and writes a file that starts empty. What it held may be gone at once.</summary>
    Create,
}
