namespace Goban.Platform;

/// <summary>Names on a card that has <see cref="IStorageLimits"/>.</summary>
internal static class AsciiNames
{
    public const string CauseAndCure =
        "its name is not ASCII. On a computer, rename it in ASCII, or copy it with 'goban card DIR --add PATH'";

    /// <summary>Says whether a name was listed in a form by which the card will not find it.</summary>
    public static bool IsGarbled(Card card, string name) => card.Limits != null && name.IndexOf('\uFFFD') >= 0;

    /// <summary>Says whether a file would be made whose name a computer cannot read. One that is there already may be written.</summary>
    public static bool WouldGarble(Card card, string path)
    {
        foreach (char letter in path.ToCharArray())
        {
            if (letter > '~')
            {
                return card.Limits != null && !card.Exists(path);
            }
        }

        return false;
    }
}
