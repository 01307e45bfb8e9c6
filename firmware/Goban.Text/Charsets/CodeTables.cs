namespace Goban.Text;

/// <summary>The card's tables of the Chinese, Japanese and Korean encodings, behind a small cache.</summary>
/// <remarks>
/// A table is a run of 16-bit entries, 0 for none, numbered from <see cref="Pairs"/>: the character of each two-byte code;
/// from <see cref="Reverse"/>, the two-byte code of each character; and in GB18030's, from <see cref="Quads"/>, the
/// character of each four-byte code of the basic plane.
/// </remarks>
internal sealed class CodeTables(TextFiles files)
{
    public const int Pairs = 0x8000;
    public const int Reverse = 0x10000;
    public const int Quads = 0x20000;
    public const int QuadCount = 39420;

    private const int Slots = 47;

    private readonly int[] _keys = new int[Slots];
    private readonly byte[] _values = new byte[Slots * 2];

    /// <returns>The entry, or 0 if there is none or the table cannot be read.</returns>
    public int Find(TextFile table, int entry)
    {
        int key = ((int)table << 20) | entry;
        int slot = key % Slots;
        if (_keys[slot] != key)
        {
            _keys[slot] = 0;
            if (!files.Read(table, (entry - Pairs) * 2, _values, slot * 2, 2))
            {
                return 0;
            }

            _keys[slot] = key;
        }

        return _values[slot * 2] | (_values[(slot * 2) + 1] << 8);
    }
}
