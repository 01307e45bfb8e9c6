namespace Goban.Sgf;

/// <summary>The classes of byte that SGF's grammar knows. Each takes -1, the end of the text, for none of them.</summary>
internal static class Grammar
{
    public static bool IsSpace(int value) => (uint)value <= ' ';

    public static bool IsUpper(int value) => (uint)(value - 'A') < 26;

    public static bool IsLetter(int value) => (uint)((value | 0x20) - 'a') < 26;

    /// <summary>Returns a point's letter as a number from 0 to 51, or -1.</summary>
    public static int Coordinate(int letter) =>
        (uint)(letter - 'a') < 26 ? letter - 'a' : (uint)(letter - 'A') < 26 ? letter - 'A' + 26 : -1;

    public static int Letter(int coordinate) => coordinate < 26 ? 'a' + coordinate : 'A' + coordinate - 26;
}
