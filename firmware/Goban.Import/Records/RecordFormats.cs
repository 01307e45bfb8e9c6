namespace Goban.Import;

/// <summary>The servers' own formats. Open lists, and converts, whatever has a row here.</summary>
internal static class RecordFormats
{
    /// <param name="extension">In lower case, with its dot.</param>
    /// <returns>A new reader of that format, or null.</returns>
    public static Record? ReaderFor(string extension) => extension switch
    {
        ".gib" => new GibRecord(),
        ".ngf" => new NgfRecord(),
        ".ugf" or ".ugi" => new UgfRecord(),
        _ => null,
    };
}
