using Goban.Platform;

namespace Goban.Game;

/// <summary>A rename or a deletion that is under way. Its record is on the card from before the first step until after the last.</summary>
internal sealed class FileChange(Card card)
{
    public const int FormatVersion = 1;

    private readonly SafeRecord _record = new(card, CardPath.Private + "/change");

    /// <summary>How far a rename has come. The numbers are stored.</summary>
    public enum Stages
    {
        Copying,

        /// <summary>The copy is verified, and the old name may go.</summary>
        Copied,

        /// <summary>Only the case changes, and the file lies under <see cref="Via"/> alone.</summary>
        CopyingBack,
        CopiedBack,
    }

    public Stages Stage { get; private set; }

    public string From { get; private set; } = "";

    /// <summary>The first copy's path. It differs from <see cref="To"/> if FAT takes that for the same as <see cref="From"/>.</summary>
    public string Via { get; private set; } = "";

    /// <summary>Empty for a deletion.</summary>
    public string To { get; private set; } = "";

    /// <summary>What the file holds, or null until it is copied.</summary>
    public Signature? Contents { get; private set; }

    /// <returns>Whether the card holds a change that this release can finish.</returns>
    public bool Load()
    {
        var fields = new RecordBuffer(card.Block, SafeRecord.Start, _record.Load(card.Block));
        if (fields.NextNumber() != FormatVersion)
        {
            return false;
        }

        Stage = (Stages)fields.NextNumber();
        From = fields.NextText();
        Via = fields.NextText();
        To = fields.NextText();
        Contents = fields.NextSignature();
        return true;
    }

    /// <summary>Must follow <see cref="Load"/>.</summary>
    public void Begin(string from, string via, string to)
    {
        From = from;
        Via = via;
        To = to;
        Reach(Stages.Copying, null);
    }

    public void Reach(Stages stage, Signature? contents)
    {
        var fields = new RecordBuffer(card.Block, SafeRecord.Start, card.Block.Length);
        fields.PutNumber(FormatVersion);
        fields.PutNumber((int)stage);
        fields.PutText(From);
        fields.PutText(Via);
        fields.PutText(To);
        fields.PutSignature(contents);
        _record.Store(card.Block, fields.Position);
        Stage = stage;
        Contents = contents;
    }

    public void End() => _record.Delete();
}
