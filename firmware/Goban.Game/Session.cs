using Goban.Import;
using Goban.Platform;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>
/// The open game, from power-on to power-off. The methods here report a card fault themselves. Those of its parts may
/// throw <see cref="CardException"/>, which the caller hands to <see cref="Recover"/>.
/// </summary>
internal sealed partial class Session
{
    public readonly OpenGame Game;
    public readonly Navigator Navigator;
    public readonly GameList Games;
    public readonly GameInfo Info;
    public readonly NodeFacts Nodes;
    public readonly MoveEditor Moves;
    public readonly BoardEditor Setup;
    public readonly TextEditor Texts;
    public readonly ViewState View;
    public readonly Branches Branches;
    public readonly RecordedTimes Times;

    /// <summary>Grows whenever something that is shown may have changed without a step: by a save, or in the background.</summary>
    public int Version;

    private readonly Card _card;
    private readonly SaveState _state = new();
    private readonly StateRecord _record;
    private readonly BaseGuard _guard;
    private readonly RecoveredFolder _recovered;
    private readonly Opener _opener;
    private readonly Saver _saver;
    private readonly Resumer _resumer;
    private readonly Background _background;
    private readonly Lookahead? _lookahead;

    /// <param name="spareBytes">What the pools may take beyond their usual sizes.</param>
    public Session(Card card, IClock clock, Charsets charsets, IGameListener listener, int spareBytes)
        : this(card, clock, charsets, listener, new PoolSizes(spareBytes)) => _lookahead = spareBytes >= Lookahead.LeastSpareBytes ? new Lookahead(Game) : null;

    public Session(Card card, IClock clock, Charsets charsets, IGameListener listener, PoolSizes? sizes = null)
    {
        _card = card;
        Game = new OpenGame(card, charsets, sizes ?? new PoolSizes(), listener);
        Navigator = new Navigator(Game);
        Branches = new Branches(Game);
        Times = new RecordedTimes(Game);
        Games = new GameList(Game);
        Info = new GameInfo(Game);
        Nodes = new NodeFacts(Game);
        var scope = new EditScope(Game);
        Moves = new MoveEditor(scope, Navigator, Info);
        Setup = new BoardEditor(scope, Info);
        Texts = new TextEditor(scope, Info);
        View = new ViewState(Game);
        _record = new StateRecord(card, Game, _state, View);
        _guard = new BaseGuard(card, Game, _state, _record);
        _recovered = new RecoveredFolder(card, Game, _state, _record);
        _opener = new Opener(card, Game, _state, _record);
        _saver = new Saver(card, Game, _state, _record, _guard, _recovered);
        _resumer = new Resumer(card, Game, _state, View, _record, _opener, _saver, _recovered);
        _background = new Background(card, clock, Game, _record, _guard, _saver, _resumer);
    }

    /// <summary>The player's file. A new game's is the default file.</summary>
    public string Path => _state.Path;

    /// <summary>Where Save writes: the file itself, or beside one of another format.</summary>
    public string SavePath => Converter.IsForeign(Path) ? CardPath.WithoutExtension(Path) + ".sgf" : Path;

    /// <summary>Whether the game differs from what was last opened or saved. An autosave does not change that.</summary>
    public bool Unsaved => Game.IsUnsaved;

    /// <summary>Whether the card has been away since power-on.</summary>
    public bool IsWaitingForCard => _resumer.IsWaitingForCard;

    public bool IsFirstStart => _resumer.IsFirstStart;

    /// <summary>Whether <see cref="Work"/> should be called again without a sleep.</summary>
    public bool IsBusy => _background.IsBusy;

    /// <summary>How far the background work has come, from 0 to 99, or -1 if there is none.</summary>
    public int Progress => _background.Percent;

    /// <summary>Must be called first. There is always a game on the board afterwards.</summary>
    public void Resume()
    {
        _resumer.Resume();
        ReportFaultOfSmallFile();
    }

    /// <summary>Does one short slice of background work, if there is any. Call it on every turn of the loop.</summary>
    /// <returns>Whether it did something.</returns>
    public bool Work()
    {
        bool hasWorked = _background.Step();
        Version += hasWorked && _background.HasNews ? 1 : 0;
        return hasWorked;
    }

    /// <summary>Does a slice of reading that makes the next step quick. It changes nothing that shows, and may be put off for ever.</summary>
    /// <returns>False if there is none to do.</returns>
    public bool LookAhead() => _lookahead != null && _lookahead.Step();

    /// <summary>Takes in the rest of the current node's children at once, as far as they are indexed.</summary>
    /// <returns>Whether anything was learnt.</returns>
    public bool LookFurther()
    {
        bool learnt = Game.LookFurther();
        Version += learnt ? 1 : 0;
        return learnt;
    }

    /// <summary>Without journalling, as when autosaving is off, no edit is made safe until Save or <see cref="Suspend"/>.</summary>
    public void SetJournalling(bool isOn) => _background.IsJournalling = isOn;

    /// <summary>Starts writing unsaved changes to the default file, in the background.</summary>
    public void Autosave() => _saver.WantAutosave();

    /// <summary>Returns the current game and node, for <see cref="Open"/>. It is a few bytes, and at most about 800.</summary>
    public byte[] Bookmark() => Game.LookUp == null ? Game.Place() : View.Place;

    public void CloseFiles() => _card.CloseAll();

    /// <summary>Reads the game's text in the player's choice of encoding, or with <see cref="Charset.Unknown"/> by the guess.</summary>
    public void ChooseCharset(Charset charset)
    {
        Game.Ready();
        Info.ReadAs(charset);
        _record.MarkStale();
        Game.Refresh();
    }

    /// <summary>Tells the player of a fault that a command met, and puts the board back in step with the tree.</summary>
    public void Recover(CardException? fault)
    {
        if (fault != null)
        {
            Game.Listener.Tell(fault.Message);
        }

        _background.NoteFault();
        try
        {
            Game.Ready();
            Game.Refresh();
        }
        catch (CardException)
        {
            // The next command, or the background, tries again.
        }
    }
}
