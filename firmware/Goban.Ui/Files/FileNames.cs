using Goban.Platform;

namespace Goban.Ui;

/// <summary>Judges the names that a player types.</summary>
internal sealed class FileNames(Card card)
{
    /// <returns>Why there can be no such folder, or null once it is there.</returns>
    public string? MakeFolder(string folder, string name)
    {
        if (name == "" || name.StartsWith(".") || name.IndexOfAny("/\\:*?\"<>|".ToCharArray()) >= 0)
        {
            return "A name cannot be empty, start with a dot, or hold any of /\\:*?\"<>|";
        }

        card.CreateFolder(CardPath.Join(folder, name));
        return null;
    }
}
