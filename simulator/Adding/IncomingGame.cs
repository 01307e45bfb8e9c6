namespace Goban.Simulator.Adding;

/// <summary>A game that is to go on the card.</summary>
/// <param name="Origin">Where it comes from, for messages.</param>
/// <param name="Folders">The folders that it is to lie in below <c>/sgf</c>, as they are named at its origin.</param>
/// <param name="Read">Gives its bytes, or throws <see cref="InvalidDataException"/> or a fault of the file system.</param>
internal sealed record IncomingGame(string Origin, string[] Folders, string Name, long Length, Func<byte[]> Read);
