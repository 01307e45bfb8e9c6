using Goban.Game;
using Goban.Rules;
using Goban.Widgets;

namespace Goban.Ui;

internal sealed class NewGameMenu : Menu
{
    private const string SizeLabel = "Board Size";

    // In half points.
    private const int EvenKomi = 13;
    private const int QuickSide = 9;

    private readonly FileActions _files;
    private readonly Settings _settings;
    private readonly Matches _matches;
    private readonly ICatalogue _catalogue;
    private readonly ClockTerms _clock;
    private int _width = 19;
    private int _height = 19;
    private int _handicap;
    private int _komi;
    private bool _komiWasChosen;

    public NewGameMenu(Shell shell, FileActions files, Settings settings, Matches matches, ICatalogue catalogue)
        : base(shell, "New Game")
    {
        _files = files;
        _settings = settings;
        _matches = matches;
        _catalogue = catalogue;
        _clock = new ClockTerms(shell, settings);
        StartOn("Start");
    }

    private bool PlaysComputer => _settings.IsOn(Setting.PlaysComputer);

    private int Komi => _komiWasChosen ? _komi : _handicap > 0 ? Terms.HandicapKomi : PlaysComputer ? Terms.EvenKomi : EvenKomi;

    private string Size => _width.ToString() + "x" + _height.ToString();

    protected override void Build()
    {
        Add(SizeLabel, Size, AskSize);
        Add("Handicap", _handicap.ToString(), () => Shell.Push(DialField.ForNumber(Shell, "Handicap", 0, Handicap.Max, _handicap, stones => _handicap = stones)));
        Add("Komi", Scoring.Format(Komi), () => Shell.Push(GameFields.Komi(Shell, Komi, SetKomi)));
        AddChoice("Opponent", ["Friend", "Computer"], Setting.PlaysComputer);
        AddChoice("Your Colour", ["Black", "White"], Setting.TakesWhite);
        PlayHereMenu.AddLevel(this, Shell, _matches);
        _clock.AddTo(this);
        Add("Start", () => Start(false));
        Add("9x9 vs Computer", () => Start(true));
    }

    private void AddChoice(string label, string[] choices, Setting setting)
    {
        int current = _settings.IsOn(setting) ? 1 : 0;
        Add(label, choices[current], () => Shell.Push(ChoiceField.OneOf(Shell, label, choices, current, choice => _settings[setting] = choice)));
    }

    private void Start(bool isQuick)
    {
        TimeControl? time = _clock.Control;
        if (_clock.Refusal != null)
        {
            Shell.Tell(_clock.Refusal);
        }
        else if (isQuick)
        {
            _catalogue.StartMatch(new Terms(QuickSide, QuickSide, 0, _matches.Colour, _matches.Level) { Time = time });
        }
        else if (PlaysComputer)
        {
            _catalogue.StartMatch(new Terms(_width, _height, _handicap, _matches.Colour, _matches.Level) { Komi = Komi, Time = time });
        }
        else if (_files.New(new NewGame(_width, _height, _handicap, Komi) { Time = time }))
        {
            _catalogue.StartClock(time);
        }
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

    private void SetKomi(int komi)
    {
        _komi = komi;
        _komiWasChosen = true;
    }
}
