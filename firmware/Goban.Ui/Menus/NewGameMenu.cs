using Goban.Rules;
using Goban.Widgets;

namespace Goban.Ui;

internal sealed class NewGameMenu : Menu
{
    private const string SizeLabel = "Board Size";

    // In half points.
    private const int EvenKomi = 13;
    private const int HandicapKomi = 1;

    private readonly FileActions _files;
    private int _width = 19;
    private int _height = 19;
    private int _handicap;
    private int _komi = EvenKomi;
    private bool _komiWasChosen;

    public NewGameMenu(Shell shell, FileActions files)
        : base(shell, "New Game")
    {
        _files = files;
        StartOn("Start");
    }

    private string Size => _width.ToString() + "x" + _height.ToString();

    protected override void Build()
    {
        Add(SizeLabel, Size, AskSize);
        Add("Handicap", _handicap.ToString(), () => Shell.Push(DialField.ForNumber(Shell, "Handicap", 0, Handicap.Max, _handicap, SetHandicap)));
        Add("Komi", Scoring.Format(_komi), () => Shell.Push(GameFields.Komi(Shell, _komi, SetKomi)));
        Add("Start", () => _files.New(_width, _height, _handicap, _komi));
    }

    private void AskSize() => Shell.Push(new ChoiceField(Shell, SizeLabel, ["19x19", "13x13", "9x9", ChoiceField.Other], Size, SetSize));

    private string? SetSize(string text)
    {
        int cross = text.IndexOfAny(['x', 'X', ':']);
        if (!Numbers.TryParse(cross < 0 ? text : text.Substring(0, cross), out int width) || width is < 1 or > Point.MaxSide
            || !Numbers.TryParse(text.Substring(cross + 1), out int height) || height is < 1 or > Point.MaxSide)
        {
            return SizeLabel + " must be 1 to 52, or a pair like 9x13";
        }

        _width = width;
        _height = height;
        return null;
    }

    private void SetHandicap(int handicap)
    {
        _handicap = handicap;
        _komi = _komiWasChosen ? _komi : handicap == 0 ? EvenKomi : HandicapKomi;
    }

    private void SetKomi(int komi)
    {
        _komi = komi;
        _komiWasChosen = true;
    }
}
