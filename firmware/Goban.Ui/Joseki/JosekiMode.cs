using Goban.Game;
using Goban.Input;
using Goban.Platform;
using Goban.Rules;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Shows the joseki dictionary in the game's place, turned to lie as the game's corner does, and lets the player walk in it.</summary>
internal sealed class JosekiMode(Session session, BoardCursor cursor, Notices notices, LongWork longWork, Card card, ICatalogue catalogue) : BoardMode("Joseki")
{
    // The tags of what is stored.
    private const int CrcTag = 1;
    private const int PlaceTag = 2;
    private const int ViewTag = 3;
    private const int OutcomeTag = 4;
    private const int CursorTag = 5;

    private readonly Book _book = new(session.Game, session.Navigator);
    private LookUp? _lookUp;
    private int _outcome;
    private string? _picked;

    /// <summary>The menus move in the dictionary as in a game, and their edits are refused.</summary>
    public override bool EndsOnEdit => false;

    /// <summary>Must precede the start, for a file that the player has just picked. If it can serve, it is the dictionary from then on.</summary>
    public JosekiMode In(string dictionary)
    {
        _picked = dictionary;
        return this;
    }

    public override bool Begin()
    {
        string? path = _picked ?? new DictionaryChoice(card).Find();
        if (path == null)
        {
            catalogue.Open(Page.PickDictionary);
            notices.Tell("No /sgf/joseki.sgf. Pick a file, or get Kogo's Joseki Dictionary from waterfire.us and run\ngoban card --add");
            return false;
        }

        cursor.Put(cursor.At);
        _lookUp = session.PrepareLookUp(path);
        if (_lookUp == null)
        {
            return false;
        }

        if (_picked != null)
        {
            new DictionaryChoice(card).Pick(path);
        }

        var moves = new CornerMoves(session.Game, cursor.At);
        return Enter(() =>
        {
            Summarize(_book.Find(moves, out int point));
            cursor.Put(point);
            notices.Tell(_outcome > 0 ? "The game left the book at move " + _outcome.ToString() + (session.Game.Here.Children == 0 ? ", where this line ends" : "")
                : _outcome == Book.UnknownSetup ? Heading + " " + Summary : Heading);
        });
    }

    public override void Store(ActivityMemory memory)
    {
        if (_lookUp == null || _lookUp != session.Game.LookUp)
        {
            End();
            return;
        }

        memory[CrcTag] = _lookUp.Contents.Crc;
        memory[PlaceTag] = _book.Place;
        memory[ViewTag] = _book.View;
        memory[OutcomeTag] = _outcome;
        memory[CursorTag] = cursor.At;
    }

    // With another dictionary, or none, the game stays on the board.
    public override void Resume(ActivityMemory memory)
    {
        try
        {
            string? path = new DictionaryChoice(card).Find();
            _lookUp = path == null ? null : session.PrepareLookUp(path);
            if (_lookUp != null && _lookUp.Contents.Crc == memory[CrcTag])
            {
                Enter(() =>
                {
                    _book.Return(memory[PlaceTag], memory[ViewTag]);
                    Summarize(memory[OutcomeTag]);
                    cursor.Put(memory[CursorTag]);
                });
            }
        }
        catch (CardException fault)
        {
            session.Recover(fault);
        }
    }

    public override bool Handle(Command command)
    {
        switch (command)
        {
            case Command.Play:
                notices.Tell(_book.Play(cursor.At) ? null : "That move is not in the book");
                return true;
            case Command.Pass:
                notices.Tell(_book.PlayElsewhere() ? Colours.Name(session.Game.Here.Mover) + " plays elsewhere" : "The book has no tenuki here");
                return true;
            case Command.Undo:
                session.Navigator.Back();
                return true;
            case Command.Redo:
                session.Navigator.Forward();
                return true;
            case Command.Autoplay:
                notices.Tell("To go on in the game, choose Leave Joseki");
                return true;
            default:
                return false;
        }
    }

    public override void AddItems(BoardMenu menu)
    {
        if (_book.HasTenuki)
        {
            menu.AddAction("Play Elsewhere", () => Handle(Command.Pass));
        }
    }

    public override void Decorate() => _book.MarkChoices();

    public override void Leave()
    {
        // A mode that starts next asks where the cursor is, before anything is drawn.
        _lookUp?.End();
        cursor.EnterGame();
        Memory.Forget(Tags);
        catalogue.ResumeActivities();
    }

    /// <summary>Puts the dictionary on the board, once it is indexed. Whatever stops that, the game is back afterwards.</summary>
    /// <param name="show">Goes to the place in it.</param>
    private bool Enter(Act show)
    {
        bool isShown = false;
        Owner.SetAside();
        try
        {
            _lookUp!.Begin();
            if (WaitForIndex())
            {
                show();
                isShown = true;
            }
        }
        finally
        {
            if (!isShown)
            {
                Leave();
            }
        }

        return isShown;
    }

    private bool WaitForIndex()
    {
        int held = -1;
        while (!_book.StepIndex())
        {
            if (longWork.IsInterrupted(ref held))
            {
                notices.Tell("Stopped. The dictionary must be read through once");
                return false;
            }

            longWork.Show(_book.Percent);
        }

        return true;
    }

    private void Summarize(int outcome)
    {
        _outcome = outcome;
        Heading = outcome > 0 ? "Left book" : outcome == Book.Followed ? "In the book" : outcome == Book.EmptyCorner ? "Empty corner" : "Setup not";
        Summary = outcome > 0 ? "at move " + outcome.ToString() : outcome == Book.UnknownSetup ? "in the book" : "";
    }
}
