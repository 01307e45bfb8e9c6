using System.Runtime.CompilerServices;
using Goban.Platform;
using Goban.Ui;

namespace Goban.Tests.Ui;

/// <summary>What the loop does for any activity, shown with one that counts seconds as a game clock would.</summary>
public class ActivityTests
{
    // The next free number, as a new activity would take it.
    private const ActivityKind Kind = ActivityKind.Last + 1;

    [Fact]
    public void An_activity_runs_under_menus_and_beside_a_mode_and_outlasts_an_edit_if_it_says_so()
    {
        var (player, counter) = Start(endsOnEdit: false);

        player.Menu("Finish Game", "Score").Menu("Options").Wait(3);
        Assert.Equal((3, "Score"), (counter.Seconds, player.State.Tool));

        player.Context("Pass").Wait(2);
        Assert.Equal((5, "Play"), (counter.Seconds, player.State.Tool));
    }

    [Fact]
    public void An_edit_or_another_game_ends_one_that_says_so()
    {
        var (edited, first) = Start(endsOnEdit: true);
        var (left, second) = Start(endsOnEdit: false);

        edited.Context("Pass").Wait(3);
        left.Menu("New", "Start").Wait(3);

        Assert.Equal((0, 0), (first.Seconds, second.Seconds));
        Assert.False(PartsOf(edited.Restart().Plugin).Activities.WasRunning(Kind));
    }

    [Fact]
    public void What_an_activity_stores_outlasts_a_power_cut()
    {
        var (player, _) = Start(endsOnEdit: false);
        Activities after = PartsOf(player.Wait(30).Restart().Plugin).Activities;
        var resumed = new Counter(false);

        Assert.True(after.WasRunning(Kind));
        after.Resume(Kind, resumed);

        Assert.InRange(resumed.Seconds, 28, 30);
    }

    [Fact]
    public void Power_on_looks_for_every_kind_of_activity() => Assert.Equal(ActivityKind.Last, Enum.GetValues<ActivityKind>().Max());

    [Fact]
    public void The_loop_does_not_sleep_while_an_activity_is_busy()
    {
        var (player, counter) = Start(endsOnEdit: false);

        counter.Slices = 5;

        Assert.True(player.Plugin.IsBusy);
        Assert.Equal([0, 0, 0, 0, 20], Enumerable.Range(0, 5).Select(_ => player.Plugin.Poll()));
    }

    [Fact]
    public void A_setting_that_a_card_lacks_has_its_default_and_one_that_is_not_known_is_kept()
    {
        const Setting Later = (Setting)40;
        var card = new Card(new TestCard(), new TestChecksum());
        var earlier = new Settings(card) { [Setting.ShowChildren] = 0, [Later] = -7 };
        earlier.Values.Remove((int)Setting.PoweroffMinutes, 1);
        earlier.Store();

        var settings = new Settings(card);

        Assert.Null(settings.Load());
        Assert.Equal((0, 10, -7), (settings[Setting.ShowChildren], settings[Setting.PoweroffMinutes], settings[Later]));
    }

    private static (Player Player, Counter Counter) Start(bool endsOnEdit)
    {
        Player player = new Player().Wait(0);
        var counter = new Counter(endsOnEdit);
        PartsOf(player.Plugin).Activities.Start(Kind, counter);
        return (player.Wait(0), counter);
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_parts")]
    private static extern ref Parts PartsOf(GobanPlugin plugin);

    private sealed class Counter(bool endsOnEdit) : Activity
    {
        private int? _last;

        public int Seconds { get; private set; }

        public int Slices { get; set; }

        public override bool IsBusy => Slices > 0;

        public override bool EndsOnEdit => endsOnEdit;

        public override void Store(ActivityMemory memory) => memory[1] = Seconds;

        public override void Resume(ActivityMemory memory) => Seconds = memory[1];

        public override bool Tick(int now)
        {
            Slices = Math.Max(0, Slices - 1);
            _last ??= now;
            int passed = (now - _last.Value) / 1000;
            (Seconds, _last) = (Seconds + passed, _last + (passed * 1000));
            return passed > 0;
        }
    }
}
