using Goban.Game;
using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>Has the player guess each next move of the game, with hints and a score.</summary>
internal sealed class GuessMode(Desk desk) : BoardMode
{
    private readonly Guessing _guessing = new(desk.Session);
    private string _panelLabel = "Guess";

    public override string Label => "Guess";

    public override string PanelLabel => _panelLabel;

    public override bool HidesAnswers => true;

    private string Score => _guessing.Found.ToString() + " of " + _guessing.Asked.ToString();

    private string Task => _guessing.Mover == Stone.None ? "End of the game: you found " + Score : "Guess " + Colours.Name(_guessing.Mover) + "'s move";

    public static void Start(Desk desk)
    {
        var mode = new GuessMode(desk);
        mode._guessing.Begin();
        if (mode._guessing.Mover == Stone.None)
        {
            desk.Tell("This game has no moves to guess");
            return;
        }

        desk.SetMode(mode);
        mode.Update();
        desk.Tell(mode.Task);
    }

    public static void Resume(Desk desk, int[] kept)
    {
        var mode = new GuessMode(desk);
        mode._guessing.Side = (Stone)kept[0];
        mode._guessing.Found = kept[1];
        mode._guessing.Asked = kept[2];
        mode._guessing.CountedDepth = kept[3];
        mode._guessing.GoOn();
        mode.LabelPanel();
        desk.SetMode(mode);
    }

    public override bool Handle(Command command)
    {
        desk.Session.Game.Ready();
        switch (command)
        {
            case Command.Play or Command.Forward when _guessing.Mover == Stone.None:
                desk.Tell(Task);
                break;
            case Command.Play:
                Guess(desk.View.Cursor);
                break;
            case Command.Forward:
                Reveal();
                break;
            case Command.Back or Command.Undo:
                _guessing.Back();
                break;
            default:
                desk.Tell("The game is hidden. Forward shows the next move");
                break;
        }

        return true;
    }

    public override void AddItems(BoardMenu menu)
    {
        menu.AddAction("Show Move", () => Handle(Command.Forward));
        AddSide(menu, "Guess Both Sides", Stone.None);
        AddSide(menu, "Guess Black Only", Stone.Black);
        AddSide(menu, "Guess White Only", Stone.White);
    }

    public override void Leave() => StudyMemory.Forget(desk);

    private static string Words(Hint hint) => hint switch
    {
        Hint.Right => "Right!",
        Hint.Warm => "No, but warm.",
        Hint.Cold => "No: cold.",
        Hint.Warmer => "Warmer.",
        Hint.Colder => "Colder.",
        _ => "No warmer, no colder.",
    };

    private void Guess(int point)
    {
        if (_guessing.IsMove(point) || desk.Session.Moves.IsLegal(_guessing.Mover, point))
        {
            string hint = Words(_guessing.Guess(point));
            Update();
            desk.Tell(hint + " " + (_guessing.Mover == Stone.None ? Task : "Score " + Score));
        }
    }

    private void Reveal()
    {
        _guessing.Reveal();
        Update();
        desk.Tell(_guessing.Mover == Stone.None ? Task : null);
    }

    private void AddSide(BoardMenu menu, string label, Stone side) => menu.AddAction(label, _guessing.Side == side ? "✓" : "", () =>
    {
        _guessing.Side = side;
        _guessing.GoOn();
        Update();
        desk.Tell(Task);
    });

    private void Update()
    {
        LabelPanel();
        desk.Presenter.ShowTool();
        StudyMemory.Keep(desk, StudyMemory.Guess, [(int)_guessing.Side, _guessing.Found, _guessing.Asked, _guessing.CountedDepth]);
    }

    private void LabelPanel() => _panelLabel = _guessing.Asked == 0 ? Label : _guessing.Found.ToString() + "/" + _guessing.Asked.ToString();
}
