namespace Goban.Tests.Ui;

/// <summary>Edits of what a file already holds.</summary>
public class CorrectionTests
{
    [Theory]
    [InlineData(";B[aa];W[bb];B[cc];W[dd]", "dd", "Move 4 is now illegal: the point is occupied")]
    [InlineData(";B[aa];W[bb](;B[cc])(;B[ee];W[dd])(;B[dd])", "dd", "Move 3 of a variation is now illegal: the point is occupied")]
    [InlineData(";B[aa];W[bb](;B[cc];W[ee];B[dd])(;B[dd])", "dd", "Move 5 is now illegal: the point is occupied")]
    [InlineData(";B[aa];W[bb];B[ih];W[ii]", "hi", "Move 4 is now illegal: suicide")]
    [InlineData(";B[aa];W[bb];B[bb];W[cc];B[dd]", "dd", "Move 5 is now illegal: the point is occupied")]
    [InlineData(";B[aa];W[bb];B[bb];W[cc]", "dd", "")]
    public void Move_Stone_names_the_first_move_that_it_makes_illegal(string moves, string to, string told)
    {
        Player player = Player.WithGame($"(;SZ[9]{moves})").Do("forward", 2).Menu("Edit", "Move Stone").Play("aa");
        player.TakeNotices();

        Assert.Equal(told, player.Play(to).TakeNotices());
        Assert.Equal((2, to, "bb"), (player.State.Move, Assert.Single(player.State.Black), Assert.Single(player.State.White)));
        Assert.Equal($"(;SZ[9]{moves.Replace("aa", to, StringComparison.Ordinal)})", player.Saved());
    }

    [Fact]
    public void Insert_Moves_names_the_move_by_its_new_number_and_only_once()
    {
        Player player = Player.WithGame("(;SZ[9];B[aa];W[bb];B[cc])").Do("forward").Menu("Edit", "Insert Moves");
        player.TakeNotices();

        Assert.Equal("Move 4 is now illegal: the point is occupied", player.Play("cc").TakeNotices());
        Assert.Equal("", player.Play("ee").TakeNotices());
        Assert.Equal("(;SZ[9];B[aa];W[cc];B[ee];W[bb];B[cc])", player.Saved().ReplaceLineEndings(""));
    }

    [Theory]
    [InlineData("Add White Mode", "cc", "Move 2 is now illegal: the point is occupied")]
    [InlineData("Erase Stone Mode", "ab", "Move 3 is now illegal: the point is occupied")]
    public void A_change_of_setup_names_the_first_move_that_it_makes_illegal(string tool, string point, string told)
    {
        Player player = Player.WithGame("(;SZ[9]AB[ab]AW[aa];B[ba];W[cc];B[aa])").Context(tool);
        player.TakeNotices();

        Assert.Equal(told, player.Play(point).TakeNotices());
        Assert.Equal(0, player.State.Move);
    }

    [Theory]
    [InlineData("L[aa]", "Label Mode", "aa", "", "")]
    [InlineData("L[aa][bb]", "Label Mode", "bb", "aa=LB:A", "L[aa]")]
    [InlineData("L[aa][bb][cc]", "Label Mode", "aa", "bb=LB:B cc=LB:C", "LB[bb:B][cc:C]")]
    [InlineData("L[aa][bb]", "Circle Mode", "aa", "bb=LB:B aa=CR", "LB[bb:B]CR[aa]")]
    [InlineData("M[aa][bb]", "Mark Mode", "aa", "bb=MA", "M[bb]")]
    [InlineData("M[aa]", "Square Mode", "aa", "aa=SQ", "SQ[aa]")]
    public void An_old_label_or_mark_can_be_removed_or_changed_and_the_others_keep_their_letters(string old, string tool, string point, string marks, string saved)
    {
        Player player = Player.WithGame($"(;SZ[9]{old})").Context(tool).Play(point);

        Assert.Equal(marks, string.Join(' ', player.State.Marks.Select(mark => $"{mark.Key}={mark.Value}")));
        Assert.Equal($"(;SZ[9]{saved})", player.Saved());
        Assert.Equal($"(;SZ[9]{old})", player.Do("undo").Saved());
    }

    [Theory]
    [InlineData("RD[2001-02-03]", "Date", "", "")]
    [InlineData("RD[2001-02-03]", "Date", "2002", "DT[2002]")]
    [InlineData("RD[2001-02-03]DT[2003]", "Date", "", "")]
    [InlineData("RD[2001-02-03]DT[2003]", "Date", "2002", "RD[2001-02-03]DT[2002]")]
    [InlineData("TE[Spring Cup]", "Event", "", "")]
    [InlineData("TE[1]EV[Cup]", "Event", "", "TE[1]")]
    [InlineData("KO[6.5]", "Komi", "", "")]
    [InlineData("KO[6.5]", "Komi", "7", "KM[7]")]
    public void Game_information_that_comes_from_an_alias_can_be_removed_or_changed(string root, string field, string typed, string saved) =>
        Assert.Equal($"(;SZ[9]{saved})", Player.WithGame($"(;SZ[9]{root})").Menu("Game Info", field).Type(typed).Saved());

    [Theory]
    [InlineData("a.SGF.txt")]
    [InlineData("a.sgfs")]
    [InlineData("a.mgt")]
    public void SGF_under_another_name_is_listed_and_saved_back_to_that_name(string name)
    {
        Player player = new Player(new TestCard().With("/sgf/" + name, "(;SZ[9])").With("/sgf/notes.txt", "(;)")).Menu("Open");

        Assert.DoesNotContain("notes.txt", player.State.Items);
        player.Choose(name).Play("aa").Menu("Save");
        Assert.Equal("(;SZ[9];B[aa])", player.Card.Text("/sgf/" + name));
    }
}
