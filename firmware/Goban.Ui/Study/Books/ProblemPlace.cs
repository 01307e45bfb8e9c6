using Goban.Platform;

namespace Goban.Ui;

/// <summary>Where a problem starts in its book.</summary>
/// <param name="name">The file's name in a folder that is a book, or else empty.</param>
/// <param name="bookmark">In the form of <see cref="Game.Session.Bookmark"/>.</param>
internal sealed class ProblemPlace(string name, byte[] bookmark)
{
    public string Name = name;
    public readonly byte[] Bookmark = bookmark;

    public static ProblemPlace Read(RecordBuffer fields) => new(fields.NextText(), fields.NextBytes());

    /// <summary>Returns the start of a folder's first file from a name on, or else of its last.</summary>
    public static ProblemPlace Near(Card card, string folder, string name)
    {
        // Subfolders come first, and no file's name is less than a space.
        var listing = new FolderListing(card, folder, name == "" ? " " : name);
        return new(listing.NameAt(listing.Start < listing.Count ? listing.Start : listing.Count > 0 ? listing.Count - 1 : 0) ?? name, new byte[0]);
    }

    public string PathIn(string book) => Name == "" ? book : CardPath.Join(book, Name);

    public bool Is(ProblemPlace other)
    {
        bool isSame = Bookmark.Length == other.Bookmark.Length;
        for (int index = 0; isSame && index < Bookmark.Length; index++)
        {
            isSame = Bookmark[index] == other.Bookmark[index];
        }

        return isSame && CardPath.Same(Name, other.Name);
    }

    /// <returns>Whether it lay in the file that was renamed.</returns>
    public bool Rename(string from, string to)
    {
        bool isThere = CardPath.Same(Name, from);
        Name = isThere ? to : Name;
        return isThere;
    }

    public void Write(RecordBuffer fields)
    {
        fields.PutText(Name);
        fields.PutBytes(Bookmark);
    }
}
