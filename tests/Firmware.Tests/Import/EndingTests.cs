using Goban.Simulator.Adding;
using Goban.Ui;

namespace Goban.Tests.Import;

public class EndingTests
{
    [Fact]
    public void The_card_command_takes_just_the_files_that_open_lists()
    {
        char[] letters = [.. Enumerable.Range('a', 26).Select(letter => (char)letter)];
        IEnumerable<string> names = from a in letters from b in letters from c in letters select $"game.{a}{b}{c}";

        Assert.DoesNotContain([.. names, "game.sgfs", "game.sgf.txt"], name => FolderListing.IsGame(name) != DeviceNames.IsGame(name));
    }
}
