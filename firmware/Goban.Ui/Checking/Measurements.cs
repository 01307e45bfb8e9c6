using Goban.Drawing;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>Times the interpreter, the LCD and the card. Each test stops after half a second, or after a count where the clock stands still.</summary>
internal sealed class Measurements(IClock clock)
{
    /// <summary>The IL operations of one pass of the loop in <see cref="Exercise"/>, with its call. A test counts them.</summary>
    public const int OperationsPerPass = 29;

    private const int PassesPerRound = 500;
    private const int MostRounds = 100;
    private const int Duration = 500;

    /// <summary>An ESP32's clock ticks in 10 ms.</summary>
    private const int Shortest = 50;
    private const string TooFast = "too fast to time";
    private const string Scratch = CardPath.Private + "/check.tmp";
    private const int Kilobytes = 128;

    private readonly int[] _cells = new int[8];

    public string Interpreter()
    {
        int start = clock.Milliseconds;
        int rounds = 0;
        for (; rounds < MostRounds && clock.Milliseconds - start < Duration; rounds++)
        {
            Exercise();
        }

        int elapsed = clock.Milliseconds - start;
        return elapsed < Shortest ? TooFast : Grouped(rounds * PassesPerRound * OperationsPerPass / elapsed) + ",000 ops/s";
    }

    /// <summary>Paints over the whole screen.</summary>
    public string Lcd(Canvas canvas)
    {
        int start = clock.Milliseconds;
        int screens = 0;
        for (; screens < MostRounds / 10 && clock.Milliseconds - start < Duration; screens++)
        {
            canvas.Fill(0, 0, canvas.Width, canvas.Height, canvas.Theme.Paper);
        }

        int elapsed = clock.Milliseconds - start;
        return elapsed < Shortest ? TooFast : (elapsed / screens).ToString() + " ms a screen";
    }

    /// <summary>Writes a private file and reads it back.</summary>
    public string Card(Card card)
    {
        try
        {
            byte[] block = card.Block;
            int crc = 0;
            int start = clock.Milliseconds;
            card.Create(Scratch);
            for (int at = 0; at < Kilobytes * 1024; at += block.Length)
            {
                Bytes.PutInt(block, 0, at);
                crc = card.Checksum.Crc32(crc, block, 0, block.Length);
                card.Write(Scratch, at, block, 0, block.Length);
            }

            card.Close(Scratch);
            int written = clock.Milliseconds;
            bool isWhole = card.Length(Scratch) == Kilobytes * 1024 && card.Crc(Scratch, 0, Kilobytes * 1024, 0) == crc;
            int read = clock.Milliseconds;
            return !isWhole ? "full, or loses data" : read - start < Shortest ? TooFast : Rate(read - written) + " KB/s read, " + Rate(written - start) + " write";
        }
        catch (CardException)
        {
            return "missing, full or locked";
        }
        finally
        {
            card.TryDelete(Scratch);
        }
    }

    private static string Grouped(int number) => number < 1000 ? number.ToString() : Grouped(number / 1000) + "," + (1000 + (number % 1000)).ToString().Substring(1);

    private static string Rate(int milliseconds) => (Kilobytes * 1000 / (milliseconds < 1 ? 1 : milliseconds)).ToString();

    // Locals, a field, an array and a call, since the firmware's own work is a mix of those.
    private void Exercise()
    {
        for (int pass = 0; pass < PassesPerRound; pass++)
        {
            _cells[pass & 7] = Mix(pass);
        }
    }

    private int Mix(int number) => (_cells[(number + 1) & 7] + number) & 0xFF;
}
