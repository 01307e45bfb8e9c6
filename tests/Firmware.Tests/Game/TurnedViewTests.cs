using Goban.Game;
using Goban.Rules;
using Goban.Sgf;
using Goban.Widgets;

namespace Goban.Tests.Game;

public sealed class TurnedViewTests
{
    private const string Capture = "(;SZ[9]AB[ca]AW[ba]AB[bb]PL[B]TR[ba]LB[ab:A]TB[cc]C[Black to play];B[aa]GB[1]C[White is taken])";

    public static TheoryData<int> Symmetries => [.. Enumerable.Range(0, Symmetry.Count)];

    [Theory]
    [MemberData(nameof(Symmetries))]
    public void The_inverse_of_a_symmetry_undoes_it(int symmetry) =>
        Assert.Equal(Point.At(1, 3), Symmetry.Apply(Symmetry.Inverse(symmetry), Symmetry.Apply(symmetry, Point.At(1, 3), 9, 9), 9, 9));

    [Fact]
    public void Stones_marks_words_and_prisoners_follow_the_symmetry()
    {
        var sitting = Sitting.Open(Capture);
        sitting.Session.Game.Turn(Symmetry.Transpose | Symmetry.MirrorX | Symmetry.SwapColours);

        Assert.Equal(("ib", Stone.White, "White to play"), (sitting.Black, sitting.Position.ToPlay, sitting.Comment));
        Assert.Equal("gc:TW ha:LB:A ib:TR", sitting.Marks);

        Assert.True(sitting.Go.Follow(Sitting.At("ia")));

        Assert.Equal(("", 1, Stone.White, "Black is taken"), (sitting.Black, sitting.Position.CapturedByWhite, sitting.Here.Mover, sitting.Comment));
        Assert.Equal(1, sitting.Session.Nodes.Emphasis(sitting.Here.Handle, Property.GW));

        sitting.Session.Game.Turn(Symmetry.None);

        Assert.Equal((1, 0, Sitting.At("aa")), (sitting.Position.CapturedByBlack, sitting.Position.CapturedByWhite, sitting.Here.Move));
    }

    [Fact]
    public void A_rectangular_board_is_mirrored_and_never_transposed()
    {
        var sitting = Sitting.Open("(;SZ[9:5]AB[ba])");
        sitting.Session.Game.Turn(Symmetry.Transpose | Symmetry.MirrorX | Symmetry.MirrorY);

        Assert.Equal("he", sitting.Black);
    }

    [Fact]
    public void A_turned_game_refuses_edits_and_the_next_game_is_not_turned()
    {
        var sitting = Sitting.Open(Capture + "(;SZ[9]AB[ba])");
        sitting.Session.Game.Turn(Symmetry.MirrorY);

        Assert.False(sitting.Session.Moves.Play(Sitting.At("ee"), false));
        Assert.False(sitting.Session.Setup.SetUp(Sitting.At("ee"), Stone.White));
        Assert.False(sitting.SetComment("text"));
        Assert.False(sitting.Session.Unsaved);

        sitting.Session.Games.GoTo(1);

        Assert.Equal("ba", sitting.Black);
    }

    [Fact]
    public void Colours_are_swapped_alike_when_the_text_is_read_in_runs()
    {
        var random = new Random(1);
        string[] pieces = ["Black", "white", "WEISS", "Schwarz", "noir", "negro", "b", "so", "the", "now", " ", " ", ", ", "é", "白"];
        string text = string.Concat(Enumerable.Range(0, 3000).Select(_ => pieces[random.Next(pieces.Length)]));
        var words = new ColourWords(Sitting.Open($"(;CA[UTF-8]C[x{text}x])").Here.Comment);
        string expected = Sitting.Read(words);
        char[] read = new char[expected.Length];
        int runs = 0;
        words.Position = 0;

        for (int count = 0, next; (next = words.Read()) >= 0; runs++)
        {
            read[count++] = (char)next;
            count = words.ReadPlain(read, count, Math.Min(count + random.Next(30), read.Length));
        }

        Assert.Equal(expected, new string(read));
        Assert.True(runs < expected.Length * 2 / 3);
    }

    [Theory]
    [InlineData("Black's stone, WHITE and black.", "White's stone, BLACK and white.")]
    [InlineData("A blackboard is nonwhite, but b is White", "A blackboard is nonwhite, but b is Black")]
    [InlineData("Schwarz am Zug, Weiß lebt", "Weiß am Zug, Schwarz lebt")]
    [InlineData("Ход чёрных. Белые живут", "Ход белых. Чёрные живут")]
    [InlineData("黑先白死，明白", "白先黑死，明白")]
    [InlineData("白番です 흑선", "黒番です 백선")]
    public void Colours_are_swapped_in_words_from_any_position(string text, string swapped)
    {
        var words = new ColourWords(StringSource.Of(text));
        var positions = new List<int>();
        do
        {
            positions.Add(words.Position);
        }
        while (words.Read() >= 0);

        Assert.Equal(swapped, Sitting.Read(words));
        Assert.Equal(positions.Order().Distinct(), positions);
        Assert.Equal(words.End, positions[^1]);
        for (int index = 0; index < swapped.Length; index++)
        {
            words.Position = positions[index];
            Assert.Equal(swapped[index..], string.Concat(swapped[index..].Select(_ => (char)words.Read())));
        }
    }
}
