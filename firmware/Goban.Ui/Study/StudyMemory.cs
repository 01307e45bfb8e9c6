using System;

namespace Goban.Ui;

/// <summary>
/// Which study mode has the board, kept with the session so that waking from an idle power-off does not give the answer
/// away. The numbers are the mode, and then what the mode wants kept.
/// </summary>
internal static class StudyMemory
{
    public const int Problem = 1;
    public const int Guess = 2;

    /// <summary>Starts the mode that had the board at power-off.</summary>
    public static void Resume(Desk desk)
    {
        int[] numbers = desk.Session.Mode;
        if (numbers.Length == 0)
        {
            return;
        }

        int[] kept = new int[numbers.Length - 1];
        Array.Copy(numbers, 1, kept, 0, kept.Length);
        if (numbers[0] == Problem)
        {
            ProblemMode.Resume(desk, kept[0]);
        }
        else if (numbers[0] == Guess)
        {
            GuessMode.Resume(desk, kept);
        }
    }

    public static void Forget(Desk desk) => desk.Session.Mode = new int[0];

    public static void Keep(Desk desk, int mode, int[] kept)
    {
        int[] numbers = new int[kept.Length + 1];
        numbers[0] = mode;
        Array.Copy(kept, 0, numbers, 1, kept.Length);
        desk.Session.Mode = numbers;
    }
}
