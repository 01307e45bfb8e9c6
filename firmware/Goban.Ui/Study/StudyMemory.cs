using System;
using Goban.Game;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>
/// Which study mode has the board, kept on the card so that waking from an idle power-off does not give the answer away.
/// The record is 32-bit numbers: a version, a checksum of the game's path, the mode, and what the mode wants kept.
/// </summary>
internal static class StudyMemory
{
    public const int Problem = 1;
    public const int Guess = 2;

    private const string Path = CardPath.Private + "/study";
    private const int Version = 1;
    private const int HeaderNumbers = 3;

    /// <summary>Starts the mode that had the board at power-off, if the same file is open.</summary>
    public static void Resume(Desk desk)
    {
        byte[] block = desk.Card.Block;
        int[] numbers = new int[HeaderNumbers + GuessMode.KeptNumbers];
        try
        {
            int end = new SafeRecord(desk.Card, Path).Load(block);
            for (int i = 0; i < numbers.Length && At(i) < end; i++)
            {
                numbers[i] = BitConverter.ToInt32(block, At(i));
            }
        }
        catch (CardException)
        {
            // Resuming the game has told the player of a missing card.
        }

        if (numbers[0] != Version || numbers[1] != SolvedProblems.KeyOf(desk.Card, desk.Session.Path))
        {
            return;
        }

        int[] kept = new int[GuessMode.KeptNumbers];
        Array.Copy(numbers, HeaderNumbers, kept, 0, kept.Length);
        if (numbers[2] == Problem)
        {
            ProblemMode.Resume(desk, kept[0]);
        }
        else if (numbers[2] == Guess)
        {
            GuessMode.Resume(desk, kept);
        }
    }

    public static void Forget(Desk desk) => Keep(desk, 0, new int[0]);

    public static void Keep(Desk desk, int mode, int[] kept)
    {
        byte[] bytes = new byte[At(HeaderNumbers + GuessMode.KeptNumbers)];
        Bytes.PutInt(bytes, At(0), Version);
        Bytes.PutInt(bytes, At(1), SolvedProblems.KeyOf(desk.Card, desk.Session.Path));
        Bytes.PutInt(bytes, At(2), mode);
        for (int i = 0; i < kept.Length; i++)
        {
            Bytes.PutInt(bytes, At(HeaderNumbers + i), kept[i]);
        }

        try
        {
            new SafeRecord(desk.Card, Path).Store(bytes, At(HeaderNumbers + kept.Length));
        }
        catch (CardException)
        {
            // Studying needs no writing, so it goes on with a full or locked card.
        }
    }

    private static int At(int number) => SafeRecord.Start + (4 * number);
}
