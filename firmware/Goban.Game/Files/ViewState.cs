using Goban.Platform;
using Goban.Rules;
using Goban.Text;

namespace Goban.Game;

/// <summary>Where the player is in the open game, and how they look at it. It comes back at power-on, and no work depends on it.</summary>
internal sealed class ViewState(OpenGame game)
{
    /// <summary>The cursor's point, or 0 after Open and New.</summary>
    public int Cursor;
    public int Tool;

    /// <summary>A few numbers of the mode that has the board.</summary>
    public int[] Mode = new int[0];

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
        Mode = new int[0];
        game.Charset.Chosen = 0;
    }

    public void Read(RecordBuffer fields, int version)
    {
        Place = fields.NextBytes();
        Cursor = fields.NextNumber();
        Tool = fields.NextNumber();
        game.Charset.Chosen = (Charset)fields.NextNumber();
        Mode = new int[fields.NextNumber()];
        for (int i = 0; i < Mode.Length; i++)
        {
            Mode[i] = fields.NextNumber();
        }

        if (version > 1)
        {
            Width = fields.NextNumber();
            Height = fields.NextNumber();
        }
    }

    public void Write(RecordBuffer fields)
    {
        fields.PutBytes(Place);
        fields.PutNumber(Cursor);
        fields.PutNumber(Tool);
        fields.PutNumber((int)game.Charset.Chosen);
        fields.PutNumber(Mode.Length);
        foreach (int number in Mode)
        {
            fields.PutNumber(number);
        }

        fields.PutNumber(Width);
        fields.PutNumber(Height);
    }
}
