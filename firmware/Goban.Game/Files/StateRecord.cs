using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>
/// The one record on the card that says what is open and what is under way. Storing it is the moment at which anything
/// takes effect: journal bytes, a private copy or a save count only once this record names them.
/// </summary>
internal sealed class StateRecord(Card card, OpenGame game, SaveState state, ViewState view)
{
    public const int FormatVersion = 2;

    /// <summary>With the two bytes of its length.</summary>
    public const int MaxPathBytes = 238;

    private readonly SafeRecord _record = new(card, CardPath.Private + "/state");
    private readonly SgfDocument _document = game.Document;
    private int _storedMark = -1;
    private int _storedCursor;

    /// <summary>Whether the last <see cref="Load"/> met something that it could not read.</summary>
    public bool FoundDamage { get; private set; }

    /// <summary>Whether a newer record than the one last loaded may have been damaged, emptied or deleted.</summary>
    public bool MayBeOutdated => !_record.FoundBoth;

    /// <summary>The journal that the record on the card names, and that another game must therefore not use.</summary>
    public bool NamesSecondJournal { get; private set; }

    /// <summary>The length of the journal that would come back after a power cut.</summary>
    public int StoredLength { get; private set; }

    public bool IsStale => _storedMark != _document.Cursor.Moves + _document.Journal.Length + view.Activities.Version
        || _storedCursor != view.Cursor + (view.Tool << 16);

    /// <summary>Says whether a path is short enough for the device, and so for this record.</summary>
    public static bool Fits(string path)
    {
        var counter = new RecordBuffer(null, 0, 0);
        counter.PutText(path);
        return counter.Position <= MaxPathBytes;
    }

    public void MarkStale() => _storedMark = -1;

    public void MarkFresh()
    {
        _storedMark = _document.Cursor.Moves + _document.Journal.Length + view.Activities.Version;
        _storedCursor = view.Cursor + (view.Tool << 16);
        StoredLength = _document.Journal.Length;
    }

    /// <returns>The record's version, or 0 if the card holds none that can be read.</returns>
    public int Load()
    {
        int end = _record.Load(card.Block);
        var fields = new RecordBuffer(card.Block, SafeRecord.Start, end);
        int version = fields.NextNumber();
        version = version > FormatVersion ? 0 : version;
        FoundDamage = _record.FoundDamage || (end > 0 && version == 0);
        if (version != 0)
        {
            state.Read(fields, version);
            view.Read(fields, version);
            NamesSecondJournal = state.UsesSecondJournal;
        }

        return version;
    }

    /// <summary>Brings the record up to date with the open game, and stores it after the journal.</summary>
    public void Commit()
    {
        // The game was committed before it made way for the dictionary, and only the activities have changed since.
        if (game.LookUp == null)
        {
            TakeInGame();
        }

        Store();
        MarkFresh();
    }

    /// <summary>Stores the state as it is, with the journal and the node as of the last commit.</summary>
    public void Store()
    {
        if (_document.Journal.IsLocked)
        {
            throw new CardException(CardException.CannotWrite);
        }

        var fields = new RecordBuffer(card.Block, SafeRecord.Start, card.Block.Length);
        fields.PutNumber(FormatVersion);
        state.Write(fields);
        view.Write(fields);
        _record.Store(card.Block, fields.Position);
        NamesSecondJournal = state.UsesSecondJournal;
    }

    /// <summary>Takes the signature of a large file once the index has it. The file is on the board before that, at power-on too.</summary>
    public void NoteSignature()
    {
        Signature? signature = _document.Index.Signature;
        if (game.LookUp == null && state.Base == BaseFile.PlayersFile && signature != null && !signature.Matches(state.BaseSignature))
        {
            if (state.BaseSignature != null)
            {
                game.Listener.Tell(CardPath.Name(state.Path) + " was changed on a computer");
            }

            state.BaseSigned(signature);
            MarkStale();
        }
    }

    private void TakeInGame()
    {
        game.Ready();
        Journal journal = _document.Journal;
        while (_document.Index.Signature == null && journal.Length > 0)
        {
            _document.Index.StepWithProgress();
        }

        NoteSignature();
        if (state.Journal == null && journal.Length == 0 && !journal.IsLocked)
        {
            // Whatever lies past the committed length is then this game's own, and can be taken up if a record is lost.
            card.Delete(journal.Path);
        }

        journal.Flush();
        state.JournalCommitted(journal.IsSecond, journal.Safe, _document.Overlay.SavedRevision);
        view.Capture();
    }
}
