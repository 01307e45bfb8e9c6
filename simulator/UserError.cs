namespace Goban.Simulator;

/// <summary>A request that cannot be carried out. The message is the one line that the user reads.</summary>
internal sealed class UserError(string message) : Exception(message)
{
    /// <summary>Says whether an exception is the file system's refusal, as opposed to a fault of ours.</summary>
    public static bool IsFileFault(Exception exception) => exception is IOException or UnauthorizedAccessException;

    // ENOSPC, and Windows' two codes for the same.
    public static bool IsDiskFull(Exception exception) => exception is IOException { HResult: 28 or unchecked((int)0x80070070) or unchecked((int)0x80070027) };
}
