using System.Diagnostics;
using System.Globalization;
using Goban.Rules;

namespace Goban.Tests.Rules;

/// <summary>GNU Go as a second opinion, spoken to in the Go Text Protocol.</summary>
internal sealed class GnuGo : IDisposable
{
    private const string Columns = "ABCDEFGHJKLMNOPQRST";

    // Debian puts it in /usr/games, which is often not on the path.
    private static readonly string? Program = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Append("/usr/games")
        .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "gnugo.exe" : "gnugo"))
        .FirstOrDefault(File.Exists);

    private readonly Process _process;
    private readonly int _size;

    /// <summary>Starts it on an empty board, or skips the test where it is not installed.</summary>
    public GnuGo(int size, params string[] options)
    {
        Skip.If(Program == null && !Repository.InCi, "GNU Go is not installed");
        _size = size;
        _process = Process.Start(new ProcessStartInfo(Program ?? "gnugo", ["--mode", "gtp", .. options])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;
        Ask($"boardsize {size}");
    }

    public string Ask(string command)
    {
        _process.StandardInput.WriteLine(command);
        string reply = "";
        while (_process.StandardOutput.ReadLine() is { Length: > 0 } line)
        {
            reply += line + " ";
        }

        Assert.True(reply.StartsWith('='), $"{command}: {reply}");
        return reply[1..].Trim();
    }

    public int Number(string command) => int.Parse(Ask(command), CultureInfo.InvariantCulture);

    /// <summary>Returns the points of a reply in ascending order.</summary>
    public int[] Points(string command) => [.. Ask(command).Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(PointOf).Order()];

    public void Play(Stone colour, int point) =>
        Ask($"play {colour} {(point == Point.Pass ? "pass" : $"{Columns[Point.X(point)]}{_size - Point.Y(point)}")}");

    public void Dispose()
    {
        _process.StandardInput.Close();
        _process.WaitForExit();
        _process.Dispose();
    }

    private int PointOf(string vertex) =>
        vertex == "PASS" ? Point.Pass : Point.At(Columns.IndexOf(vertex[0]), _size - int.Parse(vertex[1..], CultureInfo.InvariantCulture));
}
