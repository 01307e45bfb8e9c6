namespace Goban.Platform;

/// <summary>Long work on a file, done a slice at a time so that the buttons answer meanwhile.</summary>
internal interface IFileJob
{
    /// <summary>The signature of what was read or written, or null until the job is done.</summary>
    Signature? Result { get; }

    int Percent { get; }

    /// <returns>True once the job is done, and any file that it wrote is closed.</returns>
    bool Step();
}
