using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Moves the browser's selection to the first name that starts with a letter of those that its folder has, or with any typed text.</summary>
internal static class LetterJump
{
    public const string Label = "Jump to Letter";

    private const string Digits = "0-9";
    private const int MostInitials = 40;

    public static Screen For(Shell shell, FileBrowser browser) => new ChoiceField(shell, Label, Choices(browser.Listing), "", text =>
    {
        if (text != "")
        {
            browser.Select(PlaceOf(browser.Listing, text == Digits ? "0" : Folded(text)));
        }

        return null;
    });

    private static string[] Choices(FolderListing listing)
    {
        char[] initials = new char[MostInitials + 1];
        int count = 0;
        listing.VisitAll((name, isFolder) =>
        {
            char initial = InitialOf(name);
            if (initial < NameOrder.FirstSurrogate && (count == 0 || new string(initials, 0, count).IndexOf(initial) < 0) && FolderListing.IsShown(isFolder ? "/" + name : name))
            {
                int at = count;
                for (; at > 0 && initials[at - 1] > initial; at--)
                {
                    initials[at] = initials[at - 1];
                }

                initials[at] = initial;
                count += count < MostInitials ? 1 : 0;
            }
        });

        string[] choices = new string[count + 1];
        for (int index = 0; index < count; index++)
        {
            choices[index] = initials[index] == '0' ? Digits : new string((char)(initials[index] is >= 'a' and <= 'z' ? initials[index] - 'a' + 'A' : initials[index]), 1);
        }

        choices[count] = ChoiceField.Other;
        return choices;
    }

    /// <summary>Returns the index of the first file from some letters on, or of a subfolder if only such a one starts with them.</summary>
    private static int PlaceOf(FolderListing listing, string letters)
    {
        int folder = listing.PlaceOf("/" + letters);
        bool isFolder = listing.NameAt(folder) is { } name && FolderListing.IsFolder(name) && Starts(name.Substring(1), letters);
        int file = listing.PlaceOf(letters);
        return isFolder && !(listing.NameAt(file) is { } first && Starts(first, letters)) ? folder : file;
    }

    private static char InitialOf(string name) => name[0] is >= '0' and <= '9' ? '0' : (char)NameOrder.Fold(name[0]);

    private static bool Starts(string name, string letters) => letters == "0" ? InitialOf(name) == '0' : Folded(name).StartsWith(letters);

    // As in the order of names, only ASCII has two cases.
    private static string Folded(string text)
    {
        char[] letters = text.ToCharArray();
        for (int at = 0; at < letters.Length; at++)
        {
            letters[at] = (char)NameOrder.Fold(letters[at]);
        }

        return new string(letters);
    }
}
