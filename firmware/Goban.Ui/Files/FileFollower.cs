using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Has all that is remembered by a file's path follow the file. Doing so twice changes nothing more.</summary>
internal static class FileFollower
{
    /// <param name="to">Null if the file was deleted.</param>
    public static void Follow(Card card, TextHandler tell, string from, string? to)
    {
        new RecentFiles(card, tell).Move(from, to);
        new DictionaryChoice(card).Move(from, to);
        BookRecord.Follow(card, from, to);
    }
}
