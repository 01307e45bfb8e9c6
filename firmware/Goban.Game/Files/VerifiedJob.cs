using Goban.Platform;

namespace Goban.Game;

/// <summary>A job that writes a file, followed by reading it back, since a failed write can look successful.</summary>
internal sealed class VerifiedJob(Card card, IFileJob writing, string path) : IFileJob
{
    private FilePass? _reading;

    public Signature? Result { get; private set; }

    public int Percent => _reading == null ? writing.Percent / 2 : 50 + (_reading.Percent / 2);

    public static VerifiedJob Copy(Card card, string from, string to) => new(card, new FilePass(card, from, to), to);

    /// <summary>Makes the start of the card's block a file, at once.</summary>
    public static void WriteBlock(Card card, string path, int count)
    {
        var written = new Signature(count, card.Checksum.Crc32(0, card.Block, 0, count));
        card.Create(path);
        card.Write(path, 0, card.Block, 0, count);
        card.Close(path);
        Verified(written, FilePass.Sign(card, path, _ => { }));
    }

    public bool Step()
    {
        if (_reading == null)
        {
            _reading = writing.Step() ? new FilePass(card, path) : null;
        }
        else if (_reading.Step())
        {
            Result = Verified(writing.Result!, _reading.Result);
        }

        return Result != null;
    }

    private static Signature Verified(Signature written, Signature? read) => written.Matches(read) ? written : throw new CardException(CardException.CannotWrite);
}
