namespace Goban.Platform;

/// <summary>What an <see cref="IHost"/> also implements if it has more heap than the plugin's 96 KB. It buys speed.</summary>
public interface ISpareMemory
{
    /// <summary>How many bytes the plugin may take beyond its 96 KB. It is read at start, and more than 1.5 MB is not used.</summary>
    int SpareBytes { get; }
}
