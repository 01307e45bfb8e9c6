namespace Goban.Simulator;

/// <summary>A request that cannot be carried out. The message is the one line that the user reads.</summary>
internal sealed class UserError(string message) : Exception(message)
{
    /// <summary>Says whether an exception is the file system's refusal, as opposed to a fault of ours.</summary>
    public static bool IsFileFault(Exception exception) => exception is IOException or UnauthorizedAccessException;
}
