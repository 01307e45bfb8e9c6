namespace Goban.Simulator.Gtp;

/// <summary>A command that fails. Controllers rely on the protocol's own wording, such as "illegal move".</summary>
internal sealed class GtpError(string message) : Exception(message);
