namespace Goban.Widgets;

internal delegate void Act();

internal delegate void TextHandler(string text);

internal delegate void NumberHandler(int number);

internal delegate bool CharacterTest(int codePoint);

internal delegate string TextMaker();

internal delegate Screen ScreenMaker();

internal delegate string NumberFormat(int number);

/// <summary>Takes what was entered in a field.</summary>
/// <returns>Null if it is taken, else why not. The field then stays open.</returns>
internal delegate string? Acceptor(string text);
