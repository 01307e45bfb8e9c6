using System.Diagnostics;
using System.Globalization;
using Goban.Rules;
using Goban.Simulator.Gtp;

namespace Goban.Trainer.Matches;

/// <summary>One run of GNU Go on one board, spoken to in the Go Text Protocol.</summary>
internal sealed class GnuGo : IDisposable
{
    private readonly Process _process;
    private readonly int _size;

    public GnuGo(string program, int size, double komi, params string[] options)
    {
        _size = size;
        _process = Process.Start(new ProcessStartInfo(program, ["--mode", "gtp", .. options]) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        Ask($"boardsize {size}");
        Ask($"komi {komi}");
    }

    /// <exception cref="InvalidDataException">It refused, as it does an illegal move.</exception>
    public string Ask(string command)
    {
        _process.StandardInput.WriteLine(command);
        string reply = "";
        while (_process.StandardOutput.ReadLine() is { Length: > 0 } line)
        {
            reply += line + " ";
        }

        return reply.StartsWith('=') ? reply[1..].Trim() : throw new InvalidDataException($"GNU Go answered '{command}' with '{reply}'");
    }

    public void PlaceHandicap(IReadOnlyList<int> points)
    {
        if (points.Count > 0)
        {
            Ask($"set_free_handicap {string.Join(' ', points.Select(NameOf))}");
        }
    }

    public void Play(Stone colour, int point) => Ask($"play {colour} {NameOf(point)}");

    public int[] DeadStones() => [.. Ask("final_status_list dead").Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(PointOf)];

    /// <summary>Black's lead after komi.</summary>
    public double Score() => Ask("final_score") is [var winner, '+', .. var points]
        ? double.Parse(points, CultureInfo.InvariantCulture) * (winner == 'B' ? 1 : -1)
        : 0;

    /// <summary>Has it choose a move and play it.</summary>
    public int Generate(Stone colour) => Ask($"genmove {colour}") is not "resign" and var name ? PointOf(name) : EngineGame.Resignation;

    public void Dispose()
    {
        _process.StandardInput.Close();
        _process.WaitForExit();
        _process.Dispose();
    }

    private string NameOf(int point) => Vertex.Name(point, _size);

    private int PointOf(string name) => Vertex.Parse(name, _size);
}
