using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Goban.Tests.Esp32;

/// <summary>Runs a copy of build.ps1, so that a made-up image never lands where a real one is flashed from.</summary>
public sealed class BuildScriptTests : IDisposable
{
    private static readonly Lazy<bool> HasPowerShell = new(() => Dotnet("tool", "restore").ExitCode == 0);

    private readonly string _folder = Directory.CreateTempSubdirectory("goban build ").FullName;

    public BuildScriptTests()
    {
        string[] files = ["build.ps1", "drivers/Boards/boards.psd1", "firmware/NanoFramework.props", .. Directory.GetFiles(Path.Combine(Repository.Root, "build"), "*", SearchOption.AllDirectories)];
        foreach (string file in files.Select(file => Path.GetRelativePath(Repository.Root, Path.Combine(Repository.Root, file))))
        {
            Write(file, File.ReadAllText(Path.Combine(Repository.Root, file)));
        }
    }

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [SkippableFact]
    public void Flash_installs_the_target_switches_WiFi_off_and_deploys_where_the_board_says()
    {
        string image = Write("artifacts/firmware/odroid-go.bin", "image");
        string wifi = Path.Combine(_folder, "build/flasher/wifi-off.json");
        string nanoff = Write("nanoff.ps1", "Write-Host ($args -join ' '); exit 0");

        (int exitCode, string output) = Build("flash", "-Board", "odroid-go", "-Port", "COM3", "-Update", "-Nanoff", nanoff);

        Assert.Equal(0, exitCode);
        Assert.Equal(
            $"""
            --update --target ESP_WROVER_KIT --serialport COM3
            --nanodevice --devicedetails --serialport COM3
            --serialport COM3 --networkdeployment {wifi}
            --nanodevice --deploy --serialport COM3 --image {image}

            """.Replace('\\', '/'),
            output.ReplaceLineEndings("\n").Replace('\\', '/'));
        Assert.Equal("Disable", (string?)JsonNode.Parse(File.ReadAllText(wifi))!["WirelessClient"]!["ConfigurationOption"]);
    }

    [SkippableFact]
    public void Flash_runs_the_pinned_nanoff_which_nothing_else_has_to_restore()
    {
        Write("artifacts/firmware/devkit.bin", "image");
        File.AppendAllText(Path.Combine(_folder, "build/Tools.ps1"), """
            function Invoke-Tool { Write-Host (Get-Content .config/dotnet-tools.json | ConvertFrom-Json).tools.nanoff.version ($args -join ' ') }
            """);

        (int exitCode, string output) = Build("flash", "-Board", "devkit", "-Port", "COM3");

        Assert.Equal(0, exitCode);
        Assert.StartsWith("2.5.162 dotnet tool restore", output);
        Assert.Contains("2.5.162 dotnet tool run nanoff -- --nanodevice --deploy", output);
        Assert.DoesNotContain("nanoff", File.ReadAllText(Path.Combine(Repository.Root, ".config/dotnet-tools.json")));
    }

    [SkippableTheory]
    [InlineData("0x64636261", 0, "--deploy")]
    [InlineData("0x445C7AF9", 1, "another version of mscorlib")]
    public void An_image_is_deployed_only_if_the_firmware_has_its_native_checksums(string checksum, int exitCode, string verdict)
    {
        Write("artifacts/firmware/devkit.bin", "image");
        Write("artifacts/firmware/devkit/libraries/mscorlib.pe", new string(' ', 20) + "abcd");
        string nanoff = Write("nanoff.ps1", $"$args -join ' '; '  mscorlib v100.5.0.24, checksum {checksum}'; '  System.Net v100.2.0.1, checksum 0xD82C1452'; exit 0");

        (int ExitCode, string Output) run = Build("flash", "-Board", "devkit", "-Port", "COM3", "-Nanoff", nanoff);

        Assert.Equal(exitCode, run.ExitCode);
        Assert.Contains(verdict, run.Output);
    }

    [SkippableFact]
    public void An_image_fills_its_partition_so_that_nothing_of_an_earlier_program_is_left()
    {
        Write("build/Convert.ps1", """function Build-ForDevice($Project, $Folder) { 1, 2 | ForEach-Object { New-Item -Force "$Folder/$_.pe" -Value 'abcde' } }""");

        Assert.Equal(0, Build("firmware", "-Board", "devkit").ExitCode);

        byte[] image = File.ReadAllBytes(Path.Combine(_folder, "artifacts/firmware/devkit.bin"));
        Assert.Equal("abcde\0\0\0abcde\0\0\0"u8, image.AsSpan(0, 16));
        Assert.Equal((0x1C0000, -1), (image.Length, image.AsSpan(16).IndexOfAnyExcept((byte)0xFF)));
    }

    [SkippableTheory]
    [InlineData("firmware -Board gameboy", "one of: devkit, m5stack-faces, odroid-go, t-deck")]
    [InlineData("firmware -Board devkit -Packages nowhere", "nanoFramework.Graphics 1.2.53")]
    [InlineData("flash -Board devkit -Port COM3 -Nanoff absent", "Leave out -Nanoff")]
    [InlineData("flash -Board devkit -Port COM3 -Update -FirmwareVersion 1.16.0.568", "1.17 or a later 1.x")]
    [InlineData("flash -Board devkit -Port COM3 -Update -FirmwareVersion 2.0.0.1", "1.17 or a later 1.x")]
    [InlineData("test-device -NanoClr absent", "dotnet tool install -g nanoclr")]
    public void What_is_missing_is_named(string command, string advice)
    {
        (int exitCode, string output) = Build(command.Split(' '));

        Assert.Equal(1, exitCode);
        Assert.Contains(advice, output);
    }

    [SkippableTheory]
    [InlineData("'Value,lcd,1', 'Test passed,T.One.0,5', 'Test passed,T.Two.0,7'", 0, "2 passed, 0 failed")]
    [InlineData("'Value,lcd,2', 'Test passed,T.One.0,5', 'Test passed,T.Two.0,7'", 1, "missing: Value,lcd,1")]
    [InlineData("'Value,lcd,1', 'Test passed,T.One.0,5', 'Test failed,T.Two.0,why'", 1, "missing: Test passed,T.Two")]
    public void The_device_suite_passes_only_if_every_test_reports_the_same_values(string nanoClrDoes, int exitCode, string verdict)
    {
        (int ExitCode, string Output) run = TestDevice(nanoClrDoes + "; exit 0");

        Assert.Equal(exitCode, run.ExitCode);
        Assert.Contains(verdict, run.Output);
    }

    [SkippableTheory]
    [InlineData("'Test passed,T.One.0,5', 'Value,lcd,1'; exit 139", "crashed with exit status 139, after 1 of 2 tests. The last that finished was T.One.")]
    [InlineData("'Test failed,T.Two.0,at 1.5, why', 'Done.'; exit 0", "stopped early with exit status 0, after 1 of 2 tests. The last that finished was T.Two.")]
    [InlineData("'Value,lcd,1', 'Test passed,T.One.0,5', 'Test passed,T.Two.0,7'; exit 134", "crashed with exit status 134, after 2 of 2 tests. The last that finished was T.Two.")]
    [InlineData("exit 0", "stopped early with exit status 0, before any test finished.")]
    public void An_interpreter_that_crashes_or_stops_is_named_with_its_status_and_its_last_test(string nanoClrDoes, string verdict)
    {
        (int exitCode, string output) = TestDevice(nanoClrDoes);

        Assert.Equal(1, exitCode);
        Assert.Contains($"nanoCLR {verdict}", output);
        Assert.DoesNotContain("Test passed", output[output.IndexOf("nanoCLR", StringComparison.Ordinal)..]);
    }

    [SkippableTheory]
    [InlineData("'Value,free bytes once indexed,9'; exit 139", "nanoCLR crashed with exit status 139")]
    [InlineData("'Failed,OutOfMemoryException'; exit 0", "The run failed on nanoCLR")]
    [InlineData("'Done.'; exit 0", "nanoCLR stopped early with exit status 0")]
    public void A_large_file_run_that_does_not_finish_says_how_it_ended(string nanoClrDoes, string verdict)
    {
        (int exitCode, string output) = TestDevice(nanoClrDoes, "-LargeFile", Write("large.sgf", "(;)"));

        Assert.Equal(1, exitCode);
        Assert.Contains(verdict, output);
    }

    private static (int ExitCode, string Output) PowerShell(params string[] arguments)
    {
        Skip.IfNot(HasPowerShell.Value || Repository.InCi, "PowerShell could not be restored");
        return Dotnet(["pwsh", "-NoProfile", "-File", .. arguments]);
    }

    private static (int ExitCode, string Output) Dotnet(params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = Repository.Root, RedirectStandardOutput = true, RedirectStandardError = true };
        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd() + errors.Result;
        process.WaitForExit();
        return (process.ExitCode, output);
    }

    private (int ExitCode, string Output) Build(params string[] arguments) => PowerShell([Path.Combine(_folder, "build.ps1"), .. arguments]);

    /// <summary>Runs the task with a script for nanoCLR. Nothing is compiled, and .NET reports one value and two tests.</summary>
    private (int ExitCode, string Output) TestDevice(string nanoClrDoes, params string[] options)
    {
        Write("build/Convert.ps1", """
            function Build-ForDevice($Project, $Folder) { New-Item -Force "$Folder/NFUnitTest.pe" }
            function Invoke-Tool { 'Value,lcd,1', 'Test passed,T.One', 'Test passed,T.Two' > "$Artifacts/test-device/dotnet.txt" }
            """);
        return Build(["test-device", "-NanoClr", Write("nanoclr.ps1", nanoClrDoes), .. options]);
    }

    private string Write(string name, string text)
    {
        string path = Path.GetFullPath(Path.Combine(_folder, name));
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }
}
