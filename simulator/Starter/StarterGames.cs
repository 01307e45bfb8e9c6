using Goban.Simulator.Storage;

namespace Goban.Simulator.Starter;

/// <summary>The tutorial, the first problems and the problem books that a new card comes with.</summary>
internal static class StarterGames
{
    public const string Folder = "/sgf";

    public const string BooksFolder = Folder + "/problems";

    private const string Prefix = "starter/";

    /// <summary>Writes those that the card lacks, and replaces no file.</summary>
    public static void AddTo(CardLayout card)
    {
        Directory.CreateDirectory(card.Locate(Folder));
        var assembly = typeof(StarterGames).Assembly;
        foreach (string resource in assembly.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)).Order(StringComparer.Ordinal))
        {
            string file = card.Locate($"{Folder}/{resource[Prefix.Length..]}");
            string folder = Path.GetDirectoryName(file)!;
            if (!Path.Exists(file) && !File.Exists(folder))
            {
                Directory.CreateDirectory(folder);
                using var template = new BinaryReader(assembly.GetManifestResourceStream(resource)!);
                DraftFile.WriteWhole(file, template.ReadBytes((int)template.BaseStream.Length));
            }
        }
    }
}
