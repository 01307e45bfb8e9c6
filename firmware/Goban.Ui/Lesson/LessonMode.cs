using Goban.Game;
using Goban.Input;
using Goban.Rules;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>
/// Leads the player through the tutorial, a node a step. Forward always goes on, a wrong press only brings a hint, and
/// the file is locked against edits. All that it must remember is the current node.
/// </summary>
internal sealed class LessonMode(Session session, BoardCursor cursor, ButtonMapper mapper, Shell shell, LessonText text, Tutorial tutorial) : BoardMode(Name)
{
    public const string Name = "Lesson";

    private const int StepsTag = 1;

    private readonly Prompts _prompts = new(mapper);
    private readonly string _refusal = "Leave the lesson first";
    private LessonStep? _step;
    private int _steps;

    // What the words were last made for.
    private Command _prompted;
    private bool _wasInTree;

    public override bool EndsOnEdit => false;

    // A card fault has the same game read afresh.
    public override bool EndsWithGame => !Tutorial.IsOpen(session);

    public override string? OwnText => text.Words;

    private LessonStep Step
    {
        get
        {
            if (_step == null || _step.Node != session.Game.Here.Handle)
            {
                _step = new LessonStep(session);
                _prompted = Command.None;
                Summary = session.Game.Position.Depth.ToString() + " of " + _steps.ToString();
            }

            return _step;
        }
    }

    public override bool Begin()
    {
        Navigator navigator = session.Navigator;
        navigator.ToMainLine();
        int node = session.Game.Here.Handle;
        _steps = session.Game.Position.Depth;
        while ((node = session.Nodes.FirstChild(node)) != Sgf.Node.None)
        {
            _steps++;
        }

        Heading = Name;
        return true;
    }

    public override void Resume(ActivityMemory memory)
    {
        _steps = memory[StepsTag];
        Heading = Name;
    }

    public override void Store(ActivityMemory memory)
    {
        memory[StepsTag] = _steps;
        if (GameNumber != session.Game.GamesShown)
        {
            Owner.Keep(this);
            _step = null;
        }

        session.Game.Lock = _refusal;
        if (Step.Exercise == Exercise.OpenMenu && shell.Top != null)
        {
            Step.Exercise = Exercise.Read;
            Hint(_prompts.ForClosingMenu());
        }

        Show();
    }

    public override void Decorate()
    {
        if (Step.Target != Point.None)
        {
            cursor.BringIntoView(Step.Target);
        }

        Show();
    }

    public override bool YieldsTheBoard()
    {
        bool isOver = GameNumber != session.Game.GamesShown;
        Hint(isOver ? null : _refusal);
        return isOver;
    }

    public override bool Handle(Command command)
    {
        text.BringBack();
        LessonStep step = Step;
        switch (command)
        {
            case Command.Forward or Command.Redo:
            case Command.Undo when step.Exercise == Exercise.Undo:
            case Command.Pass when step.NextMove == Point.Pass:
            case Command.Play when step.NextMove == cursor.At || step.Exercise == Exercise.Finish:
                GoOn();
                return true;
            case Command.Back or Command.Undo:
                session.Navigator.Back();
                return true;
            case Command.Play:
                TurnDown(step);
                return true;
            case Command.Pass:
                Hint("It is not time to pass");
                return true;
            default:
                // Whatever else there is only moves in the file.
                return false;
        }
    }

    public override bool Tick(int now) => text.Tick(now);

    public override void AddItems(BoardMenu menu)
    {
        menu.AddAction("Next Step", GoOn);
        menu.AddAction("Start Again", () => session.Navigator.Start());
        menu.AddAction("Skip to the Game", tutorial.StartGame);
    }

    public override void Leave() => session.Game.Lock = null;

    private void Hint(string? notice)
    {
        if (notice != null)
        {
            shell.Tell(notice);
        }
    }

    private void GoOn()
    {
        Navigator navigator = session.Navigator;
        if (Step.Exercise == Exercise.Finish)
        {
            tutorial.StartGame();
        }
        else if (!navigator.Forward() && navigator.ToMainLine())
        {
            navigator.Forward();
        }
    }

    // Each notice is short enough to go by itself, since on a small LCD it takes the place of the words.
    private void TurnDown(LessonStep step)
    {
        Position position = session.Game.Position;
        Legality legality = position.Board.Check(position.ToPlay, cursor.At, false);
        if (legality is Legality.Suicide or Legality.Ko)
        {
            Hint("Illegal move: " + (legality == Legality.Ko ? "ko" : "suicide"));
            step.Exercise = step.Exercise == Exercise.BeRefused ? Exercise.Read : step.Exercise;
        }
        else
        {
            Hint(step.Exercise is Exercise.Play or Exercise.Jump ? "Play on the triangle"
                : step.Exercise == Exercise.BeRefused ? "Try the marked point"
                : _prompts.For(Prompts.NextCommand(step, cursor.At)));
        }
    }

    private void Show()
    {
        LessonStep step = Step;
        Command command = Prompts.NextCommand(step, cursor.At);
        bool isSame = command == _prompted && mapper.InTreeMode == _wasInTree;
        _prompted = command;
        _wasInTree = mapper.InTreeMode;
        text.Show(isSame ? text.Words : step.Text + "\n" + _prompts.For(command), step.Target);
    }
}
