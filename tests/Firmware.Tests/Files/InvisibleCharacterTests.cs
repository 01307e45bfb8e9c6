using System.Text;
using Goban.Tests.Text;

namespace Goban.Tests.Files;

public class InvisibleCharacterTests
{
    // A tilde stands wherever the invisible characters go.
    private const string Game =
        "(;CA[UTF-8]SZ[9]PB[~Ann~]PW[Bea~ of the very long ~name too~]EV[~]N[~Start~]LB[aa:~A~][bb:1~2][cc:~word~]"
        + "C[~~Move 1\n~\nScore: B+0.4, which is a line long enough to be bro~ken somewhere on ev~ery screen ~ there is\n~]"
        + "(;B[ee]C[~];W[cc]N[~])(;B[dd]C[~ other~]))(;PB[~Cy~]PW[~])";

    public static IEnumerable<object[]> Kinds =>
        from device in (string[])["odroid-go", "sansa-clip"]
        from invisible in (string[])["\u3164\u200B", "\u00AD\u2060\uFEFF", "\u200E\u202A\u202C\u2066\u061C", "\uFE0F\U000E0101\U000E0067\u115F\uFFA0\u180E\u034F"]
        select new object[] { device, invisible };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_screen_looks_as_it_does_without_them(string device, string invisible)
    {
        Player with = Open(invisible, device);
        Player without = Open("", device);
        Action<Player>[] steps =
        [
            player => player.Cursor("bb"), player => player.Cursor("cc"), player => player.Context("Read Comment"),
            player => player.Context("Add/Edit Comment"), player => player.Menu("Game Info"), player => player.Choose("Black Player"),
            player => player.Menu("Game Info", "Basic Info"), player => player.Menu("Review", "Games"),
            player => player.Do("menu").Do("cancel").Do("forward"), player => player.Do("forward"), player => player.Do("back").Do("next-variation"),
        ];

        Assert.All(steps, step =>
        {
            step(with);
            step(without);
            Assert.Equal(without.Wait(0).Host.Pixels, with.Wait(0).Host.Pixels);
        });
    }

    [Fact]
    public void An_edit_of_the_comment_keeps_them_and_erasing_passes_over_them()
    {
        Player player = Opened.From(Encoding.UTF8.GetBytes("(;CA[UTF-8]C[\u3164\u3164Move 1\u3164\u200B])")).Context("Add/Edit Comment");
        foreach (char key in "\b2\n")
        {
            player.Plugin.Remote.Key(key);
        }

        Assert.Equal("(;CA[UTF-8]C[\u3164\u3164Move \u3164\u200B2])", player.Saved());
    }

    [SkippableFact]
    public void The_reported_katrain_file_looks_plain_and_is_saved_with_them()
    {
        Skip.IfNot(Repository.HasShared, Repository.NoShared);
        byte[] bytes = SharedFiles.Read("reports/katrain-review.sgf");
        Player with = Opened.From(bytes).Do("forward").Wait(0);
        Player without = Opened.From([.. bytes.Where(value => value < 0x80)]).Do("forward").Wait(0);

        Assert.Equal(without.Host.Pixels, with.Host.Pixels);
        Assert.Equal(bytes, with.SavedBytes());
    }

    private static Player Open(string invisible, string device) =>
        Opened.From(Encoding.UTF8.GetBytes(Game.Replace("~", invisible, StringComparison.Ordinal)), device: device);
}
