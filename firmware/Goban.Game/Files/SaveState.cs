using Goban.Platform;

namespace Goban.Game;

/// <summary>
/// The state machine of saving: which file is the player's, what the journal applies to, what may be overwritten and
/// what is under way. It changes only by the events below, and never touches the card. <see cref="StateRecord"/> stores it.
/// </summary>
internal sealed class SaveState
{
    /// <summary>What the default file may hold and still be overwritten: what an autosave wrote, or what has a copy.</summary>
    private Signature? _replaceable;

    /// <summary>The player's file. A new game's is the default file.</summary>
    public string Path { get; private set; } = CardPath.DefaultGame;

    /// <summary>What <see cref="Path"/> held when it was last read or written, or null for no file or not known yet.</summary>
    public Signature? Known { get; private set; }

    /// <summary>What the player last opened or saved as this game, or null. It is not <see cref="Known"/> once an autosave has been there.</summary>
    public Signature? Saved { get; private set; }

    /// <summary>The form of the text in <see cref="Saved"/>.</summary>
    public TextForm Form { get; private set; }

    public BaseFile Base { get; private set; }

    public int BaseLength { get; private set; }

    /// <summary>Null until a large file has been read through.</summary>
    public Signature? BaseSignature { get; private set; }

    public bool UsesSecondJournal { get; private set; }

    /// <summary>The part of the journal that counts, or null until the game's first commit.</summary>
    public Signature? Journal { get; private set; }

    /// <summary>The revision of the tree that <see cref="Saved"/> shows, as of the last commit.</summary>
    public int SavedRevision { get; private set; }

    /// <summary>The journal's length at this game's last save or autosave.</summary>
    public int WrittenLength { get; private set; }

    /// <summary>What this game's last autosave wrote, or null if a save came after it.</summary>
    public Signature? Autosaved { get; private set; }

    /// <summary>A save whose verified copy may not have reached its place yet.</summary>
    public PendingSave? Pending { get; private set; }

    /// <summary>A file in the recovered folder that is still being written, or an empty string.</summary>
    public string Unfinished { get; private set; } = "";

    public bool IsDefaultGame => CardPath.Same(Path, CardPath.DefaultGame);

    public string BasePath => PathOf(Base);

    /// <summary>The private copy that is not in use.</summary>
    public BaseFile SpareCopy => Base == BaseFile.FirstCopy ? BaseFile.SecondCopy : BaseFile.FirstCopy;

    public string PathOf(BaseFile file) =>
        file == BaseFile.FirstCopy ? CardPath.Private + "/origin.0" : file == BaseFile.SecondCopy ? CardPath.Private + "/origin.1" : Path;

    /// <summary>Says whether the default file, holding this, may be overwritten without a copy being kept.</summary>
    public bool IsReplaceable(Signature? found) => found == null || found.Length == 0 || found.Matches(_replaceable);

    /// <summary>Says whether a file is the open game's. The default file may still hold the game before.</summary>
    public bool IsGameIn(string path) => CardPath.Same(path, Path)
        && (!IsDefaultGame || Base == BaseFile.PlayersFile || (Known != null && (Known.Matches(Saved) || Known.Matches(Autosaved))));

    /// <summary>Says whether a save may overwrite what it found without a copy being kept.</summary>
    public bool MayReplace(PendingSave save)
    {
        Signature? found = save.Replaced;
        if (found == null || found.Length == 0 || (CardPath.Same(save.Target, CardPath.DefaultGame) && IsReplaceable(found)))
        {
            return true;
        }

        bool recodes = save.Form != Form && (Form == TextForm.Unconverted || save.Form == TextForm.Guessed);
        return !save.IsAutosave && !recodes && CardPath.Same(save.Target, Path) && found.Matches(Saved);
    }

    /// <param name="contents">What the file holds, or null for a large one that has not been read through.</param>
    public void FileOpened(string path, Signature? contents, TextForm form, BaseFile baseFile, int baseLength, Signature? baseSignature)
    {
        Leave(path, contents);
        Saved = contents;
        Form = form;
        Base = baseFile;
        BaseLength = baseLength;
        BaseSignature = baseSignature;

        // An autosave that the player has opened is a file of theirs.
        _replaceable = IsDefaultGame ? null : _replaceable;
    }

    /// <param name="defaultFile">What the default file holds, or null if there is none.</param>
    /// <param name="unsavedFrom">The journal's length up to which the game is not worth an autosave.</param>
    public void GameStarted(Signature? defaultFile, int unsavedFrom)
    {
        Leave(CardPath.DefaultGame, defaultFile);
        WrittenLength = unsavedFrom;
    }

    /// <summary>A game began while the card could not be read, so the default file is taken to be as it was left.</summary>
    public void GameStartedWithoutCard(int unsavedFrom) => GameStarted(IsDefaultGame ? Known : _replaceable, unsavedFrom);

    /// <summary>The record on the card is another game's, so nothing that it had under way is this one's to finish.</summary>
    public void CardGivenUp()
    {
        Pending = null;
        _replaceable = null;
        Unfinished = "";
    }

    /// <summary>The player's file, which the tree reads, has been read through.</summary>
    public void BaseSigned(Signature signature) => Known = Saved = BaseSignature = signature;

    public void BaseCopied() => Base = SpareCopy;

    /// <summary>The private copy is damaged, and the player's file holds the same as it did.</summary>
    public void CopyLost() => Base = BaseFile.PlayersFile;

    public void JournalCommitted(bool isSecond, Signature journal, int savedRevision)
    {
        UsesSecondJournal = isSecond;
        Journal = journal;
        SavedRevision = savedRevision;
    }

    public void KeepingBegan(string path) => Unfinished = path;

    /// <summary>The file in the recovered folder is whole, or has been deleted.</summary>
    public void KeepingEnded() => Unfinished = "";

    public void DefaultFileKept(Signature contents) => _replaceable = contents;

    public void FileRenamed(string path) => Path = path;

    /// <summary>The player gives this game's autosave a name, and so it counts as their save.</summary>
    public void AutosaveAdopted()
    {
        Saved = Autosaved;
        Autosaved = _replaceable = null;
        Form = TextForm.Plain;
    }

    /// <summary>The player has deleted or renamed the default file, which did not hold this game, or that was called off.</summary>
    /// <param name="contents">What lies there now, or null.</param>
    public void DefaultFileChanged(Signature? contents) => Known = contents;

    public void SaveStaged(PendingSave save) => Pending = save;

    /// <summary>The target is as it was, or the staged copy is of no use.</summary>
    public void SaveWithdrawn() => Pending = null;

    /// <summary>The target holds what was staged. Unless the save was pending, it held that already.</summary>
    public void SaveFinished(PendingSave save)
    {
        bool isOfThisGame = save.JournalLength != PendingSave.OfAnotherGame;
        if (CardPath.Same(save.Target, CardPath.DefaultGame) && (Pending != null || !save.IsAutosave))
        {
            _replaceable = save.IsAutosave && isOfThisGame ? save.Staged : null;
        }

        Pending = null;
        if (isOfThisGame)
        {
            WrittenLength = save.JournalLength;
            Autosaved = save.IsAutosave ? save.Staged : null;
        }

        if (isOfThisGame && !save.IsAutosave)
        {
            Path = save.Target;
            Saved = save.Staged;
            Form = save.Form;
        }

        Known = CardPath.Same(save.Target, Path) ? save.Staged : Known;
    }

    public void Read(RecordBuffer fields, int version)
    {
        Path = fields.NextText();
        Known = fields.NextSignature();
        Base = (BaseFile)fields.NextNumber();
        BaseLength = fields.NextNumber();
        BaseSignature = fields.NextSignature();
        Journal = fields.NextSignature();
        UsesSecondJournal = fields.NextNumber() != 0;
        SavedRevision = fields.NextNumber();
        Autosaved = fields.NextSignature();
        WrittenLength = fields.NextNumber();
        Pending = PendingSave.Read(fields);
        Unfinished = fields.NextText();
        if (version == 1)
        {
            FillInVersion1();
            return;
        }

        Saved = fields.NextSignature();
        Form = (TextForm)fields.NextNumber();
        _replaceable = fields.NextSignature();
    }

    public void Write(RecordBuffer fields)
    {
        fields.PutText(Path);
        fields.PutSignature(Known);
        fields.PutNumber((int)Base);
        fields.PutNumber(BaseLength);
        fields.PutSignature(BaseSignature);
        fields.PutSignature(Journal);
        fields.PutNumber(UsesSecondJournal ? 1 : 0);
        fields.PutNumber(SavedRevision);
        fields.PutSignature(Autosaved);
        fields.PutNumber(WrittenLength);
        PendingSave.Write(fields, Pending);
        fields.PutText(Unfinished);
        fields.PutSignature(Saved);
        fields.PutNumber((int)Form);
        fields.PutSignature(_replaceable);
    }

    // Version 1 did not tell a save to the default file from an autosave, so neither may be overwritten without a copy.
    // Nor did it note which came last: the autosave counts only if the journal has not grown since, or was never saved.
    private void FillInVersion1()
    {
        bool wasSaved = SavedRevision != (Base == BaseFile.Nothing ? 1 : 0);
        bool isAutosaveNewest = WrittenLength > 0 && (!wasSaved || IsDefaultGame || WrittenLength == Journal!.Length);
        Autosaved = isAutosaveNewest ? Autosaved : null;
        Saved = IsDefaultGame ? BaseSignature : Known;
        Form = Base > BaseFile.PlayersFile && !wasSaved && Saved != null && !Saved.Matches(BaseSignature) ? TextForm.Unconverted : TextForm.Plain;
        _replaceable = null;
    }

    private void Leave(string path, Signature? known)
    {
        Path = path;
        Known = known;
        Saved = BaseSignature = Journal = Autosaved = null;
        Form = TextForm.Plain;
        Base = BaseFile.Nothing;
        BaseLength = WrittenLength = SavedRevision = 0;
        PendingSave? save = Pending;
        Pending = save == null ? null : new PendingSave(save.Target, save.IsAutosave, PendingSave.OfAnotherGame, save.Staged, save.Replaced, save.Form);
    }
}
