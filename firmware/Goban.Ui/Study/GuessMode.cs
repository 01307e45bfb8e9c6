using Goban.Game;
using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>Has the player guess each next move of the game, with hints and a score.</summary>
internal sealed class GuessMode(Session session, BoardCursor cursor, Notices notices) : BoardMode("Guess")
{
    // The tags of what is stored.
    private const int SideTag = 1;
    private const int FoundTag = 2;
    private const int AskedTag = 3;
    private const int CountedTag = 4;

    private readonly Guessing _guessing = new(session);

    public override bool HidesAnswers => true;

    private string Tally => _guessing.Found.ToString() + " of " + _guessing.Asked.ToString();

    private string Task => _guessing.Mover == Stone.None ? "End of the game: you found " + Tally : "Guess " + Colours.Name(_guessing.Mover) + "'s move";

    public override bool Begin()
    {
        _guessing.Begin();
        notices.Tell(_guessing.Mover == Stone.None ? "This game has no moves to guess" : Task);
        return _guessing.Mover != Stone.None;
    }

    public override void Store(ActivityMemory memory)
    {
        memory[SideTag] = (int)_guessing.Side;
        memory[FoundTag] = _guessing.Found;
        memory[AskedTag] = _guessing.Asked;
        memory[CountedTag] = _guessing.CountedDepth;
    }

    public override void Resume(ActivityMemory memory)
    {
        _guessing.Side = (Stone)memory[SideTag];
        _guessing.Found = memory[FoundTag];
        _guessing.Asked = memory[AskedTag];
        _guessing.CountedDepth = memory[CountedTag];
        _guessing.GoOn();
        LabelPanel();
    }

    public override bool Handle(Command command)
    {
        session.Game.Ready();
        switch (command)
        {
            case Command.Play or Command.Forward when _guessing.Mover == Stone.None:
                notices.Tell(Task);
                break;
            case Command.Play:
                Guess(cursor.At);
                break;
            case Command.Forward:
                Reveal();
                break;
            case Command.Back or Command.Undo:
                _guessing.Back();
                break;
            default:
                notices.Tell("The game is hidden. Forward shows the next move");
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
        if (_guessing.IsMove(point) || session.Moves.IsLegal(_guessing.Mover, point))
        {
            string hint = Words(_guessing.Guess(point));
            LabelPanel();
            notices.Tell(hint + " " + (_guessing.Mover == Stone.None ? Task : "Score " + Tally));
        }
    }

    private void Reveal()
    {
        _guessing.Reveal();
        LabelPanel();
        notices.Tell(_guessing.Mover == Stone.None ? Task : null);
    }

    private void AddSide(BoardMenu menu, string label, Stone side) => menu.AddAction(label, _guessing.Side == side ? "✓" : "", () =>
    {
        _guessing.Side = side;
        _guessing.GoOn();
        notices.Tell(Task);
    });

    private void LabelPanel() => PanelLabel = _guessing.Asked == 0 ? Label : _guessing.Found.ToString() + "/" + _guessing.Asked.ToString();
}
