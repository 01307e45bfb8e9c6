using Goban.Platform;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>
/// The one record that says what is open and what is under way. Storing it is the moment at which anything takes
/// effect: journal bytes, a private copy or a save count only once this record names them.
/// </summary>
internal sealed class Ledger(Card card, OpenGame game)
{
    private const int FormatVersion = 1;
    private const int MaxPathBytes = 238;

    /// <summary>The player's file.</summary>
    public string Path = CardPath.DefaultGame;

    /// <summary>What <see cref="Path"/> held when it was last read or written, or null for no file or not known yet.</summary>
    public Signature? Known;

    /// <summary>What the journal applies to.</summary>
    public Origin Origin;
    public int OriginLength;
    public Signature? OriginSignature;
    public Signature? JournalSignature;
    public bool HasSecondJournal;
    public int SavedRevision;

    /// <summary>What was last autosaved. Only that may be overwritten without a copy being kept.</summary>
    public Signature? Autosaved;

    /// <summary>The journal's length at this game's last autosave.</summary>
    public int AutosavedLength;

    /// <summary>A save whose verified copy may not have reached its place yet.</summary>
    public PendingSave? Pending;

    /// <summary>A file in the recovered folder that is still being written, or an empty string.</summary>
    public string Unfinished = "";

    public byte[] Place = new byte[0];
    public int Cursor;
    public int Tool;
    public int[] Mode = new int[0];

    private readonly SafeRecord _record = new(card, CardPath.Private + "/state");
    private readonly SgfDocument _document = game.Document;
    private int _storedMark = -1;
    private int _storedLength;
    private int _storedCursor;

    /// <summary>Whether the last <see cref="Load"/> met something that it could not read.</summary>
    public bool FoundDamage { get; private set; }

    public bool IsStale => _storedMark != _document.Cursor.Moves + _document.Journal.Length || _storedCursor != Cursor + (Tool << 16);

    /// <summary>Whether every edit would come back after a power cut.</summary>
    public bool HoldsEdits => _storedLength == _document.Journal.Length;

    public bool IsDefaultGame => CardPath.Same(Path, CardPath.DefaultGame);

    public string OriginPath => PathOf(Origin);

    /// <summary>The private copy that is not in use.</summary>
    public Origin SpareCopy => Origin == Origin.FirstCopy ? Origin.SecondCopy : Origin.FirstCopy;

    /// <summary>Says whether a path is short enough for the device, and so for this record.</summary>
    public static bool Fits(string path)
    {
        var counter = new RecordBuffer(null, 0, 0);
        counter.PutText(path);
        return counter.Position <= MaxPathBytes;
    }

    public string PathOf(Origin origin) =>
        origin == Origin.FirstCopy ? CardPath.Private + "/origin.0" : origin == Origin.SecondCopy ? CardPath.Private + "/origin.1" : Path;

    /// <summary>Drops what the player had set for the file that is being left.</summary>
    public void ForgetView()
    {
        Cursor = Tool = 0;
        Mode = new int[0];
        game.Charset.Chosen = Charset.Unknown;
    }

    public void MarkStale() => _storedMark = -1;

    public void MarkFresh()
    {
        _storedMark = _document.Cursor.Moves + _document.Journal.Length;
        _storedLength = _document.Journal.Length;
        _storedCursor = Cursor + (Tool << 16);
    }

    /// <returns>False if the card holds no record.</returns>
    public bool Load()
    {
        int end = _record.Load(card.Block);
        var fields = new RecordBuffer(card.Block, SafeRecord.Start, end);
        bool found = end > 0 && fields.NextNumber() == FormatVersion;
        FoundDamage = _record.FoundDamage || (end > 0 && !found);
        if (found)
        {
            Path = fields.NextText();
            Known = fields.NextSignature();
            Origin = (Origin)fields.NextNumber();
            OriginLength = fields.NextNumber();
            OriginSignature = fields.NextSignature();
            JournalSignature = fields.NextSignature();
            HasSecondJournal = fields.NextNumber() != 0;
            SavedRevision = fields.NextNumber();
            Autosaved = fields.NextSignature();
            AutosavedLength = fields.NextNumber();
            Pending = PendingSave.Read(fields);
            Unfinished = fields.NextText();
            Place = fields.NextBytes();
            Cursor = fields.NextNumber();
            Tool = fields.NextNumber();
            game.Charset.Chosen = (Charset)fields.NextNumber();
            Mode = new int[fields.NextNumber()];
            for (int i = 0; i < Mode.Length; i++)
            {
                Mode[i] = fields.NextNumber();
            }
        }

        return found;
    }

    /// <summary>Brings the record up to date with the open game, and stores it after the journal.</summary>
    public void Commit()
    {
        game.Ready();
        FileIndex index = _document.Index;
        while (index.Signature == null && _document.Journal.Length > 0)
        {
            index.Hurry();
        }

        _document.Journal.Flush();
        JournalSignature = _document.Journal.Safe;
        OriginSignature ??= index.Signature;
        Known = Origin == Origin.PlayersFile ? OriginSignature : Known;
        SavedRevision = _document.Overlay.SavedRevision;
        Place = game.Place();
        Store();
        MarkFresh();
    }

    /// <summary>Stores the fields as they are.</summary>
    public void Store()
    {
        if (_document.Journal.IsLocked)
        {
            throw new CardException(CardException.CannotWrite);
        }

        var fields = new RecordBuffer(card.Block, SafeRecord.Start, card.Block.Length);
        fields.PutNumber(FormatVersion);
        fields.PutText(Path);
        fields.PutSignature(Known);
        fields.PutNumber((int)Origin);
        fields.PutNumber(OriginLength);
        fields.PutSignature(OriginSignature);
        fields.PutSignature(JournalSignature);
        fields.PutNumber(_document.Journal.IsSecond ? 1 : 0);
        fields.PutNumber(SavedRevision);
        fields.PutSignature(Autosaved);
        fields.PutNumber(AutosavedLength);
        PendingSave.Write(fields, Pending);
        fields.PutText(Unfinished);
        fields.PutBytes(Place);
        fields.PutNumber(Cursor);
        fields.PutNumber(Tool);
        fields.PutNumber((int)game.Charset.Chosen);
        fields.PutNumber(Mode.Length);
        foreach (int number in Mode)
        {
            fields.PutNumber(number);
        }

        _record.Store(card.Block, fields.Position);
        HasSecondJournal = _document.Journal.IsSecond;
    }
}
