namespace Goban.Ui;

/// <summary>What the Play button does on the board. The numbers are stored on the card.</summary>
internal enum Tool
{
    Play,
    AddBlack,
    AddWhite,
    EraseStone,
    ForcePlay,
    Mark,
    Circle,
    Square,
    Triangle,
    Label,
}
