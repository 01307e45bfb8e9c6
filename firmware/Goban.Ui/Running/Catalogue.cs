using Goban.Game;
using Goban.Platform;
using Goban.Rules;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Makes each screen and each activity, and hands it the parts that it uses.</summary>
internal sealed class Catalogue(Parts parts) : ICatalogue
{
    private readonly MenuMemory _menus = new();
    private Computer? _computer;

    private Computer Computer => _computer ??= new Computer(parts.Card, parts.Session, MemoryGrant.HoldsEngine(parts.Host));

    private Matches Matches => new(parts.Session, Computer, parts.Files, parts.Settings, parts.Notices, StartMatch);

    private Tutorial Tutorial => new(parts.Session, parts.Files, parts.Notices, parts.Card, this);

    private Zooming Zooming => new(parts.View, parts.Settings, parts.Notices);

    public void Open(Page page)
    {
        Screen? screen = Make(page, parts);
        if (screen != null)
        {
            parts.Shell.Push(screen);
        }
    }

    public void Start(ActivityKind kind)
    {
        if (kind is ActivityKind.Score or ActivityKind.AutoScore)
        {
            GameClock.Pause(parts.Activities);
        }

        parts.Activities.Start(kind, Make(kind, parts));
    }

    public void StartMatch(Terms terms) => StartClock(Matches.StartNew(terms) ? terms.Time : null);

    public void StartClock(TimeControl? control)
    {
        if (control != null)
        {
            parts.Activities.Start(ActivityKind.Clock, ((GameClock)Make(ActivityKind.Clock, parts)).With(control));
        }
    }

    public void TakeUpLesson() => Tutorial.TakeUp();

    public void Zoom(int direction) => Zooming.Step(direction);

    public void ResumeActivities()
    {
        for (ActivityKind kind = ActivityKind.First; kind <= ActivityKind.Last && parts.Session.Game.LookUp == null; kind++)
        {
            if (parts.Activities.WasRunning(kind) && parts.Activities.Find(kind) == null)
            {
                parts.Activities.Resume(kind, Make(kind, parts));
            }
        }
    }

    private void StartMatch(Stone player, int level) =>
        parts.Activities.Start(ActivityKind.Match, ((Match)Make(ActivityKind.Match, parts)).Between(player, level, parts.Clock.Milliseconds & int.MaxValue));

    private void LookUpIn(string dictionary) => parts.Activities.Start(ActivityKind.Joseki, ((JosekiMode)Make(ActivityKind.Joseki, parts)).In(dictionary));

    private Screen? Make(Page page, Parts p) => page switch
    {
        Page.MainMenu => new MainMenu(p.Shell, p.Activities, p.Board, p.Session, p.Files, p.Power, this).Remember(_menus, MenuMemory.Main),
        Page.ContextMenu => new ContextMenu(p.Shell, p.Activities, p.Board, p.Session, this).Remember(_menus, MenuMemory.Context),
        Page.NewGame => new NewGameMenu(p.Shell, p.Files, p.Settings, Matches, this),
        Page.GameInfo => new GameInfoMenu(p.Shell, p.Activities, p.Session, p.Clock, p.Settings).OnMissingName(),
        Page.Playback => new PlaybackMenu(p.Shell, p.Music, p.Settings, this),
        Page.Zoom => new ZoomField(p.Shell, p.View, Zooming),
        Page.Options => new OptionsMenu(p.Shell, p.Settings, this),
        Page.Controls => new ControlsMenu(p.Shell, p.Mapper),
        Page.DeviceCheck => new DeviceCheck(p.Shell, new DeviceReport(p.Host, p.Mapper.Keymap, p.Card, p.Shell.Canvas), p.Clock),
        Page.Encoding => new EncodingChoice(p.Shell, p.Session),
        Page.Finish => new FinishMenu(p.Shell, p.Activities, p.Session, this),
        Page.Study => new StudyMenu(p.Shell, p.Activities, this).Remember(_menus, MenuMemory.Study),
        Page.ProblemBooks => new BookList(p.Shell, p.Card, p.Session, p.Files, p.Activities, this),
        Page.PlayHere => new PlayHereMenu(p.Shell, p.Activities, Matches),
        Page.ClockFace => new ClockFace(p.Shell, (GameClock)p.Activities.Find(ActivityKind.Clock)!, p.Mapper),
        Page.Edit => new EditMenu(p.Shell, p.Activities, p.Board, p.Session, this).Remember(_menus, MenuMemory.Edit),
        Page.Review => new ReviewMenu(p.Shell, p.Activities, p.Board, p.Session, p.LongWork, p.Clock, this).Remember(_menus, MenuMemory.Review),
        Page.PickDictionary => p.Files.Picker(LookUpIn),
        Page.ReadComment => NodeText.AsPage(p.Shell, p.Session),
        _ => new CommentField(p.Shell, p.Session),
    };

    private Activity Make(ActivityKind kind, Parts p) => kind switch
    {
        ActivityKind.Problem => new ProblemMode(p.Session, p.View, p.Cursor, p.Notices, p.LongWork, p.Card, p.Settings, p.Shell.Canvas.Fonts.SpareBytes > 0),
        ActivityKind.ProblemOffer => new ProblemOffer(p.Session, p.Card, p.Notices, p.Mapper, this),
        ActivityKind.Guess => new GuessMode(p.Session, p.Cursor, p.Notices),
        ActivityKind.Score => new ScoreMode(p.Session, p.View, p.Shell, this, null),
        ActivityKind.AutoScore => new ScoreMode(p.Session, p.View, p.Shell, this, new DeadStoneFinder(Computer, p.LongWork, p.Notices)),
        ActivityKind.Estimate => new EstimateMode(p.Session.Game.Diagram, Computer, p.LongWork, p.Notices),
        ActivityKind.Suggest => new SuggestMode(p.Session.Game.Diagram, p.Cursor, Computer, p.LongWork, p.Notices),
        ActivityKind.Match => new Match(p.Session, Computer, p.Commands, p.Shell, this),
        ActivityKind.Clock => new GameClock(p.Session, p.Clock, p.Shell),
        ActivityKind.TryMoves => new TryMode(p.Session, p.Cursor, p.Notices),
        ActivityKind.Joseki => new JosekiMode(p.Session, p.Cursor, p.Notices, p.LongWork, p.Card, this),
        ActivityKind.Lesson => new LessonMode(p.Session, p.Cursor, p.Mapper, p.Shell, new LessonText(p.View, p.Shell, p.Notices), Tutorial),
        ActivityKind.MoveStone => new MoveStoneMode(p.Session, p.Cursor, p.Notices),
        ActivityKind.Insert => new InsertMode(p.Session, p.Cursor, p.Notices),
        ActivityKind.Autoplay => new AutoplayMode(p.Session.Game.Here, p.Commands, p.Notices, p.Settings, p.Clock.Milliseconds),
        _ => new MusicActivity(p.Music, p.Notices),
    };
}
