using System;
using Goban.Music;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>The options, zoom and music settings, which are kept on the card.</summary>
internal sealed class Settings(Card card)
{
    public const string Path = CardPath.Private + "/settings";

    private const int FormatVersion = 1;
    private const int FlagsAt = SafeRecord.Start + 1;
    private const int NumbersAt = FlagsAt + 1;
    private const int End = NumbersAt + 20;

    private readonly SafeRecord _record = new(card, Path);

    public bool ShowsChildren = true;
    public bool StaysOn;
    public bool ShowsComments = true;
    public bool ShowsMoveNumbers;
    public bool Shuffles;

    /// <summary>0 is Off.</summary>
    public int AutosaveSeconds = 30;
    public int PoweroffMinutes = 10;

    /// <summary>Pixels a point, or 0 to leave it to the board.</summary>
    public int Zoom;
    public int Volume = MusicPlayer.MaxVolume;
    public RepeatMode Repeat;

    /// <summary>False while the card has been away since power-on.</summary>
    public bool IsLoaded;

    /// <returns>What to tell the player if the stored settings could not be used, or null.</returns>
    public string? Load()
    {
        byte[] bytes = card.Block;
        int end = _record.Load(bytes);
        IsLoaded = true;
        if (end == End && bytes[SafeRecord.Start] == FormatVersion)
        {
            Read(bytes);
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
        byte[] bytes = card.Block;
        bytes[SafeRecord.Start] = FormatVersion;
        bytes[FlagsAt] = (byte)((ShowsChildren ? 1 : 0) | (StaysOn ? 2 : 0) | (ShowsComments ? 4 : 0)
            | (ShowsMoveNumbers ? 8 : 0) | (Shuffles ? 16 : 0));
        Bytes.PutInt(bytes, NumbersAt, AutosaveSeconds);
        Bytes.PutInt(bytes, NumbersAt + 4, PoweroffMinutes);
        Bytes.PutInt(bytes, NumbersAt + 8, Zoom);
        Bytes.PutInt(bytes, NumbersAt + 12, Volume);
        Bytes.PutInt(bytes, NumbersAt + 16, (int)Repeat);
        _record.Store(bytes, End);
    }

    private void Read(byte[] bytes)
    {
        int flags = bytes[FlagsAt];
        ShowsChildren = (flags & 1) != 0;
        StaysOn = (flags & 2) != 0;
        ShowsComments = (flags & 4) != 0;
        ShowsMoveNumbers = (flags & 8) != 0;
        Shuffles = (flags & 16) != 0;
        AutosaveSeconds = BitConverter.ToInt32(bytes, NumbersAt);
        PoweroffMinutes = BitConverter.ToInt32(bytes, NumbersAt + 4);
        Zoom = BitConverter.ToInt32(bytes, NumbersAt + 8);
        Volume = BitConverter.ToInt32(bytes, NumbersAt + 12);
        Repeat = (RepeatMode)BitConverter.ToInt32(bytes, NumbersAt + 16);
    }
}
