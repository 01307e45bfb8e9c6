namespace Goban.Platform;

/// <summary>What an <see cref="IHost"/> also implements to have more in the report of Options &gt; Device Check.</summary>
public interface IDeviceFacts
{
    /// <summary>The free bytes of the managed heap. It may collect garbage first.</summary>
    int FreeBytes { get; }

    /// <summary>Whatever else a report of a fault should hold, such as the runtime's version, as lines of <c>Name: value</c> in ASCII.</summary>
    string Describe();
}
