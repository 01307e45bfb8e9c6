using System.Buffers.Binary;
using Goban.Text;

namespace Goban.Simulator.Cards;

/// <summary>Makes the card's fonts and conversion tables, one file at a time.</summary>
/// <param name="unifontPath">GNU Unifont's .hex file, or null to make the tables alone.</param>
internal sealed class TextFileMaker(string? unifontPath)
{
    /// <summary>The folder on the card that holds these files and no others.</summary>
    public const string Folder = TextFiles.Folder;
    public const int Version = TextFiles.Version;

    private readonly Lazy<Glyph?[]> _unifont = new(() => Unifont.Read(unifontPath!));

    /// <summary>The paths on the card of the files that this can make.</summary>
    public IEnumerable<string> Paths => Files.Select(TextFiles.PathOf);

    private IEnumerable<TextFile> Files => Enum.GetValues<TextFile>().Where(file => unifontPath != null || file > TextFile.TinyFont);

    /// <summary>Returns the contents of one of <see cref="Paths"/>.</summary>
    /// <exception cref="InvalidDataException">The Unifont file is something else.</exception>
    public byte[] Make(string path)
    {
        TextFile file = Files.Single(file => TextFiles.PathOf(file).Equals(path, StringComparison.OrdinalIgnoreCase));
        byte[] body = file switch
        {
            TextFile.LargeFont => CardFont.Make(_unifont.Value, Fonts.LargeHeight),
            TextFile.MediumFont => CardFont.Make(_unifont.Value, Fonts.MediumHeight),
            TextFile.TinyFont => CardFont.Make(_unifont.Value, Fonts.TinyHeight),
            TextFile.CodePages => CodePageTable.Make(),
            _ => CardTable.Make(file),
        };
        byte[] bytes = new byte[TextFiles.HeaderSize + body.Length];
        BinaryPrimitives.WriteInt32LittleEndian(bytes, TextFiles.Magic);
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(4), Version | ((int)file << 8));
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(8), bytes.Length);
        body.CopyTo(bytes, TextFiles.HeaderSize);
        return bytes;
    }
}
