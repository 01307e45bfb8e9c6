using Goban.Platform;
using Goban.Tests.Device;
using Goban.Ui;
using Mono.Cecil.Cil;

namespace Goban.Tests.Ui;

public class DeviceCheckTests
{
    private const string Report = "/sgf/device-check.txt";

    [Theory]
    [InlineData("odroid-go", "b")]
    [InlineData("sansa-clip", "power")]
    public void Each_button_shows_as_it_is_pressed_and_the_report_lists_it(string device, string leave)
    {
        Player player = new Player(device: device).Menu("Options", "Device Check");
        Assert.Contains("Buttons pressed:\n", player.Card.Text(Report));

        ushort[] before = [.. player.Host.Pixels];
        Assert.NotEqual(before, player.Press("left").Host.Pixels);
        Assert.Equal("Device Check", player.Press("up").State.Title);
        player.Press(leave);

        Assert.Contains($"You left by {leave}. Written to {Report}", player.TakeNotices());
        Assert.Equal(new[] { "up", "left", leave }.Order(), player.Card.Text(Report).Split("Buttons pressed: ")[1].Split('\n')[0].Split(' ').Order());
    }

    [Fact]
    public void The_report_has_the_versions_the_battery_and_what_the_clock_measured()
    {
        var player = new Player();
        player.Host.BatteryPercent = 57;
        player.Host.MillisecondsPerCardCall = 2;

        string report = player.Menu("Options", "Device Check").Card.Text(Report);

        // 128 KB are 64 calls each way, and a few more open and close the file.
        Assert.Matches(@"Card: 9\d\d KB/s read, 9\d\d write\n", report);
        Assert.Matches(@"GobanDevice version: \d+\.\d+", report);
        Assert.Contains("Device: odroid-go, 320x240, 16 bits a pixel\nBattery: 57%\nInterpreter: too fast to time\n", report);
        Assert.DoesNotContain(player.Card.Paths, path => path.EndsWith("check.tmp", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(10, "1,393,000 ops/s")]
    [InlineData(13, "1,059,000 ops/s")]
    [InlineData(100, "96,000 ops/s")]
    public void The_interpreters_rate_is_written_in_thousands(int millisecondsPerLook, string rate) =>
        Assert.Equal(rate, new Measurements(new SteppingClock(millisecondsPerLook)).Interpreter());

    [Fact]
    public void The_colour_bars_are_pure()
    {
        ushort[] pixels = new Player().Menu("Options", "Device Check").Host.Pixels;

        Assert.All(new ushort[] { 0xF800, 0x07E0, 0x001F }, colour => Assert.InRange(pixels.Count(pixel => pixel == colour), 1500, 3000));
    }

    [Fact]
    public void Without_a_card_the_rest_is_still_shown()
    {
        var player = new Player();
        player.Menu("Options").Card.PullOut();

        Assert.Contains("Card: missing, full or locked", player.Choose("Device Check").State.Text);
        Assert.Contains("The report was not written", player.Do("cancel").TakeNotices());
    }

    [Fact]
    public void The_interpreters_rate_rests_on_the_true_count_of_its_loop()
    {
        using var assemblies = new FolderResolver(AppContext.BaseDirectory);
        var methods = assemblies.Load("Goban.Ui").MainModule.GetType("Goban.Ui.Measurements").Methods;
        var loop = methods.Single(method => method.Name == "Exercise").Body.Instructions;
        Instruction back = loop.Last(instruction => instruction.OpCode.FlowControl == FlowControl.Cond_Branch);

        int pass = loop.IndexOf(back) - loop.IndexOf((Instruction)back.Operand) + 1 + methods.Single(method => method.Name == "Mix").Body.Instructions.Count;

        Assert.Equal(Measurements.OperationsPerPass, pass);
    }

    private sealed class SteppingClock(int step) : IClock
    {
        public int Milliseconds => field += step;

        public int Today => default;

        public void Sleep(int milliseconds)
        {
        }
    }
}
