using System;
using Goban.Platform;

namespace Goban.Text;

/// <summary>Reads records from the card's fonts and conversion tables, and never throws.</summary>
/// <remarks>
/// A file starts with "GbTx", a byte each for the format version and its <see cref="TextFile"/>, two zeros, and its own
/// length as 32 bits. All numbers are little-endian.
/// </remarks>
internal sealed class TextFiles(Card card)
{
    public const string Folder = CardPath.Private + "/text";
    public const int Version = 1;
    public const int Magic = 'G' | ('b' << 8) | ('T' << 16) | ('x' << 24);
    public const int HeaderSize = 12;

    /// <summary>How many reads of a missing file are refused before the card is asked again.</summary>
    private const int RetryAfter = 250;

    /// <summary>Set when a file was wanted and is absent, of another version or cut short.</summary>
    public bool Missing;

    private readonly byte[] _header = new byte[HeaderSize];
    private readonly byte[] _refusals = new byte[(int)TextFile.CodePages + 1];

    /// <summary>The paths of the files that were found whole. On nanoCLR each use of a literal would allocate.</summary>
    private readonly string?[] _paths = StringArray.OfNulls((int)TextFile.CodePages + 1);

    public static string PathOf(TextFile file) => file switch
    {
        TextFile.LargeFont => Folder + "/font16.bin",
        TextFile.MediumFont => Folder + "/font12.bin",
        TextFile.TinyFont => Folder + "/font8.bin",
        TextFile.Gbk => Folder + "/gb18030.bin",
        TextFile.ShiftJis => Folder + "/cp932.bin",
        TextFile.Korean => Folder + "/cp949.bin",
        TextFile.Big5 => Folder + "/cp950.bin",
        _ => Folder + "/pages.bin",
    };

    /// <param name="position">Counted from the end of the header.</param>
    /// <returns>Whether all the bytes were read.</returns>
    public bool Read(TextFile file, int position, byte[] buffer, int offset, int count)
    {
        if (_refusals[(int)file] > 0)
        {
            _refusals[(int)file]--;
            return false;
        }

        try
        {
            string? path = _paths[(int)file] ?? (IsWhole(file) ? PathOf(file) : null);
            if (path != null)
            {
                _paths[(int)file] = path;
                return card.Read(path, HeaderSize + position, buffer, offset, count) == count;
            }

            Missing = true;
        }
        catch (CardException)
        {
            // The text shows as boxes until the card is back. Whoever reads the game from it tells the player.
        }

        _paths[(int)file] = null;
        _refusals[(int)file] = RetryAfter;
        return false;
    }

    private bool IsWhole(TextFile file)
    {
        string path = PathOf(file);
        return card.Exists(path)
            && card.Read(path, 0, _header, 0, HeaderSize) == HeaderSize
            && BitConverter.ToInt32(_header, 0) == Magic
            && BitConverter.ToInt32(_header, 4) == (Version | ((int)file << 8))
            && BitConverter.ToInt32(_header, 8) == card.Length(path);
    }
}
