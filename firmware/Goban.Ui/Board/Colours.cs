using Goban.Rules;

namespace Goban.Ui;

internal static class Colours
{
    public static string Name(Stone colour) => colour == Stone.Black ? "Black" : "White";
}
