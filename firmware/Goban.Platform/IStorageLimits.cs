namespace Goban.Platform;

/// <summary>
/// What an <see cref="IStorage"/> also implements if, as on nanoFramework, it reads a folder whole in one call that blocks, and
/// can use only names in ASCII. It lists any other name with U+FFFD in it. A visitor of its folders may use the card.
/// </summary>
public interface IStorageLimits
{
    /// <summary>Says how many entries a folder has, without using the card.</summary>
    /// <returns>-1 if <see cref="IStorage.List"/> would first have to read the folder.</returns>
    int KnownEntries(string folder);
}
