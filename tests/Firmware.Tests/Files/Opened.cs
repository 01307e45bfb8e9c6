using Goban.Tests.Text;

namespace Goban.Tests.Files;

/// <summary>Opens files as a player does, and reads what the screens then hold.</summary>
internal static class Opened
{
    public static Player From(byte[] bytes, string name = "game.sgf", bool hasTextFiles = true, string device = Player.DefaultDevice)
    {
        var card = new TestCard { ["/sgf/" + name] = bytes };
        var player = new Player(hasTextFiles ? card.WithTextFiles() : card, device);
        player.TakeNotices();
        return player.Open("/sgf/" + name).Wait(0);
    }

    public static Player Shared(string name) => From(SharedFiles.Read(name), Path.GetFileName(name));

    public static string Info(this Player player, string name) => player.State.Info.SingleOrDefault(entry => entry.Key == name)?.Value ?? "";

    public static byte[] SavedBytes(this Player player) => player.Card[player.Menu("Save").State.File];

    /// <summary>Goes through every node below the current one, in the order of the file, and back.</summary>
    public static List<Goban.Ui.Snapshot> Walk(this Player player)
    {
        var visited = new List<Goban.Ui.Snapshot> { player.State };
        var siblingsLeft = new Stack<int>();
        while (true)
        {
            if (visited[^1].Children > 0)
            {
                siblingsLeft.Push(visited[^1].Children - 1);
                visited.Add(player.Do("forward").State);
                continue;
            }

            int left;
            while (siblingsLeft.TryPop(out left) && left == 0)
            {
                player.Do("back");
            }

            if (left == 0)
            {
                return visited;
            }

            siblingsLeft.Push(left - 1);
            visited.Add(player.Do("next-variation").State);
        }
    }
}
