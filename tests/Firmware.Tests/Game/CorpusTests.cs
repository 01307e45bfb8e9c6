using System.Text.Json;
using Goban.Rules;

namespace Goban.Tests.Game;

public class CorpusTests
{
    [SkippableFact]
    public void Every_main_line_ends_at_the_expected_position()
    {
        Skip.IfNot(Repository.HasShared, Repository.NoShared);
        string[] lines = File.ReadAllLines(Repository.Shared("sgf/corpus/expected.jsonl"));
        Assert.NotEmpty(lines);

        Assert.All(lines, line =>
        {
            JsonElement expected = JsonDocument.Parse(line).RootElement;
            string Points(string key) => string.Join(' ', expected.GetProperty(key).EnumerateArray().Select(point => point.GetString()).Order(StringComparer.Ordinal));
            int Number(string key) => expected.GetProperty(key).GetInt32();
            var sitting = Sitting.Open(File.ReadAllBytes(Repository.Shared("sgf/corpus/" + expected.GetProperty("file").GetString()))).Wait(1);

            sitting.Go.End();

            Assert.Equal(
                (Number("games"), Number("width"), Number("height"), Number("capturedByBlack"), Number("capturedByWhite")),
                (sitting.Session.Games.Count, sitting.Position.Board.Width, sitting.Position.Board.Height, sitting.Position.CapturedByBlack, sitting.Position.CapturedByWhite));
            Assert.Equal(Points("black"), sitting.Black);
            Assert.Equal(Points("white"), sitting.White);
        });
    }

    [SkippableFact]
    public void Every_file_saves_byte_for_byte_and_an_added_move_changes_nothing_else()
    {
        Skip.IfNot(Repository.HasShared, Repository.NoShared);
        string[] converted = ["utf16", "iso2022", "escaping"];
        var paths = Directory.GetFiles(Repository.Shared("sgf"), "*.sgf", SearchOption.AllDirectories).Where(path => !converted.Any(path.Contains)).ToList();
        Assert.NotEmpty(paths);

        Assert.All(paths, path =>
        {
            byte[] original = File.ReadAllBytes(path);
            var sitting = Sitting.Open(original);
            Assert.True(sitting.Session.SaveAs("/copy.sgf"));
            Assert.Equal(original, sitting.Card["/copy.sgf"]);

            sitting.Go.End();
            int depth = sitting.Position.Depth;
            string move = sitting.Position.ToPlay == Stone.Black ? ";B[aa]" : ";W[aa]";
            sitting.Session.Moves.Play(Sitting.At("aa"), true);
            byte[] saved = sitting.SavedBytes();

            int at = saved.AsSpan().CommonPrefixLength(original);
            Assert.Equal(original[at..], saved[(at + move.Length)..]);
            var reopened = Sitting.Open(saved);
            reopened.Go.End();
            Assert.Equal((depth + 1, sitting.Black, sitting.White), (reopened.Position.Depth, reopened.Black, reopened.White));
        });
    }
}
