using Goban.Game;
using Goban.Input;
using Goban.Rules;
using Goban.Sgf;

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

    private string Task => _guessing.Mover == Stone.None ? "End of the game. You found " + Tally + " at the first try" : "Guess " + Colours.Name(_guessing.Mover) + "'s move";

    public override bool Begin()
    {
        _guessing.Begin();
        if (_guessing.Mover == Stone.None)
        {
            notices.Tell("This game has no moves to guess");
            return false;
        }

        Hide(true);
        notices.Tell(Task);
        return true;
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
        Hide(true);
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

    public override void Leave() => Hide(false);

    private static string Words(Hint hint) => hint switch
    {
        Hint.Warm => "No, but warm",
        Hint.Cold => "No: cold",
        Hint.Warmer => "No, but warmer",
        Hint.Colder => "No: colder",
        _ => "No warmer, no colder",
    };

    // The file's marks point to the next move, or at the end show whose the territory is.
    private void Hide(bool hides)
    {
        session.Info.HideResult(hides);
        session.Game.Markup.Replacement = hides ? VisitMisses : null;
    }

    private void VisitMisses(MarkVisitor visit)
    {
        for (int index = 0; index < _guessing.MissCount; index++)
        {
            visit(Property.MA, _guessing.Misses[index], null);
        }
    }

    private void Guess(int point)
    {
        if (_guessing.IsMove(point) || session.Moves.IsLegal(_guessing.Mover, point))
        {
            int found = _guessing.Found;
            Hint hint = _guessing.Guess(point);
            LabelPanel();
            notices.Tell(hint != Hint.Right ? Words(hint) : _guessing.Found > found ? "Right! " + Tally + " at the first try" : "Right, but not at the first try");
            notices.Tell(_guessing.Mover == Stone.None ? Task : null);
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
        Repaint();
        notices.Tell(Task);
    });

    private void LabelPanel()
    {
        PanelLabel = _guessing.Asked == 0 ? Label : _guessing.Found.ToString() + "/" + _guessing.Asked.ToString();
        Heading = "First tries";
        Summary = Tally;
    }
}
