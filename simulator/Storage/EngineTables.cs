using Goban.Engine;
using Goban.Platform;
using Goban.Simulator.Hardware;

namespace Goban.Simulator.Storage;

/// <summary>The engine's tables, which are installed beside the program.</summary>
internal static class EngineTables
{
    public static string Installed { get; } = Path.Join(AppContext.BaseDirectory, TableFile.Name);

    /// <summary>Loads a file with the firmware's own loader, as if it were on a card.</summary>
    /// <exception cref="UserError">It is missing or damaged.</exception>
    public static Tables Load(string file)
    {
        CardLayout.RequireFile(file);
        var card = new FolderCard(CardLayout.Make(AppContext.BaseDirectory), _ => file, waitsForDisk: false);
        var loader = new TableLoader(new Card(card, new Checksum()));
        while (!loader.Step())
        {
        }

        return loader.Result ?? throw new UserError($"{file} is damaged, or is not this version's tables for the computer opponent");
    }
}
