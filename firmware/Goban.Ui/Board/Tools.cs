using Goban.Game;
using Goban.Rules;
using Goban.Sgf;

namespace Goban.Ui;

/// <summary>The name and the effect of each <see cref="Tool"/>.</summary>
internal static class Tools
{
    /// <summary>In the order of the tools' numbers.</summary>
    public static string[] Names => ["Play", "Add Black", "Add White", "Erase Stone", "Force Play", "Mark", "Circle", "Square", "Triangle", "Label"];

    public static string PanelLabel(Tool tool) => tool switch
    {
        Tool.EraseStone => "Erase",
        Tool.ForcePlay => "Force",
        _ => Names[(int)tool],
    };

    public static bool Use(Session session, Tool tool, int point) => tool switch
    {
        Tool.AddBlack => session.Setup.SetUp(point, Stone.Black),
        Tool.AddWhite => session.Setup.SetUp(point, Stone.White),
        Tool.EraseStone => session.Setup.SetUp(point, Stone.None),
        Tool.Mark => session.Setup.ToggleMark(point, Property.MA),
        Tool.Circle => session.Setup.ToggleMark(point, Property.CR),
        Tool.Square => session.Setup.ToggleMark(point, Property.SQ),
        Tool.Triangle => session.Setup.ToggleMark(point, Property.TR),
        Tool.Label => session.Setup.CycleLabel(point),
        _ => session.Moves.Play(point, tool == Tool.ForcePlay),
    };
}
