using Goban.Platform;

namespace Goban.Game;

/// <summary>A job that writes a file, followed by reading it back, since a failed write can look successful.</summary>
internal sealed class VerifiedJob(Card card, IFileJob writing, string path) : IFileJob
{
    private FilePass? _reading;

    public Signature? Result { get; private set; }

    public int Percent => _reading == null ? writing.Percent / 2 : 50 + (_reading.Percent / 2);

    public static VerifiedJob Copy(Card card, string from, string to) => new(card, new FilePass(card, from, to), to);

    public bool Step()
    {
        if (_reading == null)
        {
            _reading = writing.Step() ? new FilePass(card, path) : null;
        }
        else if (_reading.Step())
        {
            Result = writing.Result!.Matches(_reading.Result) ? writing.Result : throw new CardException(CardException.CannotWrite);
        }

        return Result != null;
    }
}
