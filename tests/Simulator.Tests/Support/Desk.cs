using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace Goban.Tests.Support;

/// <summary>A user with a home folder of their own, no display, and the built <c>goban</c> command.</summary>
internal sealed class Desk : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(90);

    private readonly List<Process> _started = [];

    public static string[] Goban { get; } =
        [Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", Path.Join(AppContext.BaseDirectory, "goban.dll")];

    public string Folder { get; } = Directory.CreateTempSubdirectory("goban-").FullName;

    public string Card => At("card");

    public Dictionary<string, string> Variables { get; } = [];

    /// <summary>Skips the test unless these programs are installed. In CI they have to be.</summary>
    public static void Needs(params string[] programs)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string? missing = programs.FirstOrDefault(program => !folders.Any(folder => File.Exists(Path.Join(folder, program))));
        Skip.If(missing != null && !Repository.InCi, $"{missing} is not installed");
    }

    /// <summary>Waits for another process to bring something about.</summary>
    public static void Until(Func<bool> condition, Func<string> complaint)
    {
        var waited = Stopwatch.StartNew();
        while (!condition())
        {
            if (waited.Elapsed > Patience)
            {
                Assert.Fail(complaint());
            }

            Thread.Sleep(40);
        }
    }

    public static int Finish(Process process)
    {
        Assert.True(process.WaitForExit(Patience), $"{process.StartInfo.FileName} did not end");
        return process.ExitCode;
    }

    public string At(string path) => Path.Join(Folder, path);

    public string Put(string path, string text) => Put(path, Encoding.UTF8.GetBytes(text));

    public string Put(string path, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(path))!);
        File.WriteAllBytes(At(path), bytes);
        return At(path);
    }

    public string Text(string path) => File.ReadAllText(At(path));

    public Process Start(params string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            StandardOutputEncoding = Encoding.UTF8,
        };
        foreach (string name in (string[])["DISPLAY", "WAYLAND_DISPLAY", "XDG_DATA_HOME", "XDG_CACHE_HOME", "TMUX"])
        {
            start.Environment.Remove(name);
        }

        start.Environment["HOME"] = At("home");
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        _started.Add(Process.Start(start)!);
        return _started[^1];
    }

    public Outcome Run(string[] command, string input = "")
    {
        var process = Start(command);
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        try
        {
            process.StandardInput.Write(input);
            process.StandardInput.Close();
        }
        catch (IOException)
        {
            // It ended without reading its input.
        }

        return new Outcome(Finish(process), output.Result, errors.Result);
    }

    public Outcome RunGoban(params string[] arguments) => Run([.. Goban, .. arguments]);

    public Outcome TryScript(string steps, string device = "odroid-go") => Run([.. Goban, "script", "--card", Card, "--device", device], steps);

    /// <summary>Runs a script that has to succeed, and returns what its <c>state</c> steps printed.</summary>
    public JsonElement[] Script(string steps, string device = "odroid-go")
    {
        var outcome = TryScript(steps, device);
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Errors));
        return [.. outcome.Lines.Select(line => JsonElement.Parse(line))];
    }

    /// <summary>What the next power-on finds.</summary>
    public JsonElement Resumed(string device = "odroid-go") => Script("state", device).Single();

    public void Dispose()
    {
        foreach (var process in _started)
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
            process.Dispose();
        }

        Directory.Delete(Folder, recursive: true);
    }
}
