using Goban.Platform;

namespace Goban.Ui;

/// <summary>Which file is the joseki dictionary: the one that the player picked, for as long as it is there, or else the usual one.</summary>
internal sealed class DictionaryChoice(Card card)
{
    private const string UsualPath = CardPath.Games + "/joseki.sgf";

    private const int FormatVersion = 1;

    private readonly SafeRecord _record = new(card, CardPath.Private + "/dictionary");

    /// <returns>The path, or null if the card has no dictionary.</returns>
    public string? Find()
    {
        string? picked = Load();
        return picked != null && card.Exists(picked) ? picked : card.Exists(UsualPath) ? UsualPath : null;
    }

    public void Pick(string path)
    {
        // The record must know its turn, and finding that out by itself takes a second block.
        Load();
        var fields = new RecordBuffer(card.Block, SafeRecord.Start, card.Block.Length);
        fields.PutNumber(FormatVersion);
        fields.PutText(path);
        _record.Store(card.Block, fields.Position);
    }

    /// <summary>Follows a file that was renamed, if it is the one picked.</summary>
    public void Move(string from, string? to)
    {
        if (to != null && Load() is string picked && CardPath.Same(picked, from))
        {
            Pick(to);
        }
    }

    private string? Load()
    {
        int end = _record.Load(card.Block);
        var fields = new RecordBuffer(card.Block, SafeRecord.Start, end);
        return fields.NextNumber() == FormatVersion ? fields.NextText() : null;
    }
}
