using Goban.Platform;
using Goban.Rules;
using Goban.Text;

namespace Goban.Game;

/// <summary>Where the player is in the open game, and how they look at it. It comes back at power-on, and no work depends on it.</summary>
internal sealed class ViewState(OpenGame game)
{
    /// <summary>An activity's tags start at this many times its number. The first says that it runs.</summary>
    public const int TagsPerActivity = 8;

    /// <summary>What the running activities keep.</summary>
    public readonly TaggedNumbers Activities = new();

    /// <summary>The cursor's point, or 0 after Open and New.</summary>
    public int Cursor;
    public int Tool;

    /// <summary>The current node as of the last commit, in the form of <see cref="OpenGame.Place"/>.</summary>
    public byte[] Place { get; private set; } = new byte[0];

    /// <summary>The board's sides as of the last commit, for showing edits whose file is gone.</summary>
    public int Width { get; private set; } = GameRoot.DefaultSide;

    public int Height { get; private set; } = GameRoot.DefaultSide;

    /// <summary>Takes note of what the open game knows best.</summary>
    public void Capture()
    {
        Board board = game.Position.Board;
        Place = game.Place();
        Width = board.Width;
        Height = board.Height;
    }

    /// <summary>Drops what the player had set for the file that is being left.</summary>
    public void Forget()
    {
        Cursor = Tool = 0;
        Activities.Clear();
        game.Charset.Chosen = Charset.Unknown;
    }

    public void Read(RecordBuffer fields, int version)
    {
        Place = fields.NextBytes();
        Cursor = fields.NextNumber();
        Tool = fields.NextNumber();
        game.Charset.Chosen = (Charset)fields.NextNumber();
        Activities.Clear();
        if (version == 1)
        {
            ReadModeOfVersion1(fields);
            return;
        }

        Activities.Read(fields);
        Width = fields.NextNumber();
        Height = fields.NextNumber();
    }

    public void Write(RecordBuffer fields)
    {
        LookUp? lookUp = game.LookUp;
        fields.PutBytes(Place);
        fields.PutNumber(lookUp == null ? Cursor : lookUp.GameCursor);
        fields.PutNumber(Tool);
        fields.PutNumber((int)(lookUp == null ? game.Charset.Chosen : lookUp.GameCharset));
        Activities.Write(fields);
        fields.PutNumber(Width);
        fields.PutNumber(Height);
    }

    // A count, the mode's number, and then its own numbers in the order of their tags.
    private void ReadModeOfVersion1(RecordBuffer fields)
    {
        int count = fields.NextNumber();
        int first = count == 0 ? 0 : fields.NextNumber() * TagsPerActivity;
        for (int index = 0; index < count; index++)
        {
            Activities[first + index] = index == 0 ? 1 : fields.NextNumber();
        }
    }
}
