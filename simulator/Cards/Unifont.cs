using System.Buffers;
using System.Globalization;
using System.IO.Compression;

namespace Goban.Simulator.Cards;

/// <summary>GNU Unifont's .hex file, in which a line is a code point, a colon, and 16 rows of 8 or 16 pixels.</summary>
internal static class Unifont
{
    public const int Height = 16;

    private static readonly string[] UsualPaths =
    [
        "/usr/share/unifont/unifont.hex",
        "/usr/local/share/unifont/unifont.hex",
        "/usr/share/fonts/unifont/unifont.hex",
        "/opt/homebrew/share/unifont/unifont.hex",
    ];

    /// <summary>Returns the path of an installed Unifont, or null.</summary>
    public static string? Find() => Array.Find(UsualPaths, File.Exists);

    /// <summary>Reads the basic plane from a .hex or .hex.gz file. A glyph that the file lacks is null.</summary>
    /// <exception cref="InvalidDataException">The file is something else.</exception>
    public static Glyph?[] Read(string path)
    {
        using var file = File.OpenRead(path);
        using var reader = new StreamReader(
            path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? new GZipStream(file, CompressionMode.Decompress) : file);
        var glyphs = new Glyph?[char.MaxValue + 1];
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            if (line.Length > 0 && !TryAdd(line, glyphs))
            {
                throw new InvalidDataException($"{path} is not a Unifont .hex file: line {number} is not a glyph");
            }
        }

        return Array.Exists(glyphs, glyph => glyph != null) ? glyphs : throw new InvalidDataException($"{path} holds no glyphs");
    }

    private static bool TryAdd(ReadOnlySpan<char> line, Glyph?[] glyphs)
    {
        int colon = line.IndexOf(':');
        if (colon < 0 || !uint.TryParse(line[..colon], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out uint codePoint))
        {
            return false;
        }

        var digits = line[(colon + 1)..].Trim();
        if (codePoint >= glyphs.Length)
        {
            return true;
        }

        Span<byte> bytes = stackalloc byte[2 * Height];
        if (digits.Length is not (2 * Height or 4 * Height) || Convert.FromHexString(digits, bytes, out _, out int count) != OperationStatus.Done)
        {
            return false;
        }

        int[] rows = new int[Height];
        int rowBytes = count / Height;
        for (int i = 0; i < count; i++)
        {
            rows[i / rowBytes] |= Mirror(bytes[i]) << (i % rowBytes * 8);
        }

        glyphs[codePoint] = new Glyph(rowBytes * 8, rows);
        return true;
    }

    private static int Mirror(int bits)
    {
        bits = ((bits & 0x0F) << 4) | (bits >> 4);
        bits = ((bits & 0x33) << 2) | ((bits >> 2) & 0x33);
        return ((bits & 0x55) << 1) | ((bits >> 1) & 0x55);
    }
}
