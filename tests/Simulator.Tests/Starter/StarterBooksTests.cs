namespace Goban.Tests.Starter;

public sealed class StarterBooksTests : IDisposable
{
    private const string FirstBook = "card/sgf/problems/1-capturing.sgf";

    private static readonly string[] Shipped = Directory.GetFiles(Path.Join(Repository.Root, "simulator", "Starter", "problems"));

    private readonly Desk _desk = new();

    public void Dispose() => _desk.Dispose();

    [Fact]
    public void A_new_card_gets_every_book_as_it_is()
    {
        _desk.RunGoban("--card", _desk.Card);

        Assert.All(Shipped, book => Assert.Equal(File.ReadAllText(book), _desk.Text($"card/sgf/problems/{Path.GetFileName(book)}")));
    }

    [Fact]
    public void Preparing_an_old_card_adds_the_books_and_keeps_one_that_was_changed()
    {
        _desk.Put(FirstBook, "(;C[mine])");

        Assert.Equal(0, Prepare().ExitCode);
        Assert.Equal("(;C[mine])", _desk.Text(FirstBook));
        Assert.Equal(Shipped.Length, Directory.GetFiles(_desk.At("card/sgf/problems")).Length);
    }

    [Fact]
    public void A_file_with_the_name_of_the_books_folder_is_kept_and_named()
    {
        _desk.Put("card/sgf/problems", "mine");

        Outcome outcome = Prepare();

        Assert.Equal((0, "mine"), (outcome.ExitCode, _desk.Text("card/sgf/problems")));
        Assert.Contains(outcome.Lines, line => line.Contains("/sgf/problems is a file", StringComparison.Ordinal));
    }

    private Outcome Prepare() => _desk.RunGoban("card", _desk.Card, "--unifont", _desk.Put("small.hex", $"4E00:{new string('F', 64)}\n"));
}
