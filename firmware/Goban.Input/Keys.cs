namespace Goban.Input;

/// <summary>The keys of a keyboard that can be bound. In a <see cref="Rule"/> they are buttons, numbered after any real one.</summary>
internal static class Keys
{
    public const int First = 32;
    public const int FirstNamed = First + 26;
    public const int End = FirstNamed + 3;

    private const string Characters = "abcdefghijklmnopqrstuvwxyz\n\b ";
    private const string Names = "a b c d e f g h i j k l m n o p q r s t u v w x y z enter backspace space";

    /// <returns>The number of the key that types a character in either case, or -1.</returns>
    public static int Typing(int codePoint) =>
        codePoint < 0x80 ? Numbered(Characters.IndexOf((char)(codePoint is >= 'A' and <= 'Z' ? codePoint - 'A' + 'a' : codePoint))) : -1;

    /// <returns>The number of the key with a name in lower case, or -1.</returns>
    public static int Named(string name) => Numbered(Words.IndexOf(Words.Split(Names, ' '), name));

    public static int CharacterOf(int key) => Characters[key - First];

    public static string NameOf(int key) => Words.Split(Names, ' ')[key - First];

    private static int Numbered(int index) => index < 0 ? -1 : First + index;
}
