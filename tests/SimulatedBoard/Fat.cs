namespace Goban.Tests.SimulatedBoard;

/// <summary>How a firmware answers when asked for a folder whose path ends in a control character.</summary>
public enum ControlCharacter
{
    /// <summary>As today: FatFs ends the path there, so every entry is taken for the folder itself.</summary>
    EndsThePath,

    /// <summary>There is no such folder.</summary>
    IsRefused,

    /// <summary>The folder is found, and its entries are told apart rightly.</summary>
    IsIgnored,
}

/// <summary>The firmware's file system: its quirks, and what listings have cost.</summary>
public sealed class Fat
{
    /// <summary>An estimate of the internal RAM that is free.</summary>
    public const int InternalBytes = 100_000;

    public ControlCharacter ControlCharacter { get; set; }

    public int Listings { get; internal set; }

    /// <summary>The folder entries that listings have read, those of their look-ups included.</summary>
    public long EntriesRead { get; internal set; }

    /// <summary>Internal RAM that is lost until the next reset. Once it is all lost, no file opens.</summary>
    public int LeakedBytes { get; internal set; }

    /// <summary>Called as a listing begins, which stops every thread until it ends.</summary>
    public SleepHandler? Blocks { get; set; }

    /// <summary>A name that a computer wrote comes as bytes that are not UTF-8, and each turns into U+FFFD.</summary>
    internal static string AsListed(string name)
    {
        char[] letters = name.ToCharArray();
        for (int i = 0; i < letters.Length; i++)
        {
            letters[i] = letters[i] < 0x80 ? letters[i] : '\uFFFD';
        }

        return new string(letters);
    }
}
