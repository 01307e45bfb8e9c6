using System;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>The options, zoom and music settings, and their record on the card. A change takes effect at the next drawing.</summary>
internal sealed class Settings
{
    public const string Path = CardPath.Private + "/settings";

    private const int FormatVersion = 2;

    public readonly TaggedNumbers Values = new();

    /// <summary>False while the card has been away since power-on.</summary>
    public bool IsLoaded;

    private readonly Card _card;
    private readonly SafeRecord _record;

    public Settings(Card card)
    {
        _card = card;
        _record = new SafeRecord(card, Path);
        foreach (Option option in Option.Table)
        {
            this[option.Setting] = option.Default;
        }
    }

    public int this[Setting setting]
    {
        get => Values[(int)setting];
        set => Values[(int)setting] = value;
    }

    public bool IsOn(Setting setting) => Values[(int)setting] != 0;

    public void Flip(Setting setting) => this[setting] = IsOn(setting) ? 0 : 1;

    /// <returns>What to tell the player if the stored settings could not be used, or null.</returns>
    public string? Load()
    {
        int end = _record.Load(_card.Block);
        var fields = new RecordBuffer(_card.Block, SafeRecord.Start, end);
        int version = fields.NextNumber();
        IsLoaded = true;
        if (version == FormatVersion)
        {
            Values.Read(fields);
        }
        else if (version == 1)
        {
            ReadVersion1(_card.Block, fields.Position);
        }
        else if (end != 0)
        {
            return "The settings are from another version, so the defaults apply";
        }

        if (!_record.FoundDamage)
        {
            return null;
        }

        // Both copies are written afresh, so that the player hears of the damage only once.
        Store();
        Store();
        return "The settings file was damaged: " + (end == 0 ? "the defaults apply" : "its last change may be lost");
    }

    public void Store()
    {
        var fields = new RecordBuffer(_card.Block, SafeRecord.Start, _card.Block.Length);
        fields.PutNumber(FormatVersion);
        Values.Write(fields);
        _record.Store(_card.Block, fields.Position);
    }

    // A byte of five flags and then five numbers of four bytes, in the order of their tags.
    private void ReadVersion1(byte[] bytes, int at)
    {
        for (int index = 0; index < 5; index++)
        {
            this[Setting.ShowChildren + index] = (bytes[at] >> index) & 1;
            this[Setting.AutosaveSeconds + index] = BitConverter.ToInt32(bytes, at + 1 + (4 * index));
        }
    }
}
