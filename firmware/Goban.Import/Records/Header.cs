namespace Goban.Import;

/// <summary>The first value that a record's header gives for each of some keys.</summary>
/// <param name="keys">With commas between them.</param>
internal sealed class Header(string keys)
{
    private readonly string[] _keys = keys.Split([',']);
    private readonly object?[] _values = new object?[keys.Split([',']).Length];

    /// <summary>Keeps the value if the key is wanted and has none yet.</summary>
    public void Offer(string key, string value)
    {
        int index = IndexOf(key);
        if (index >= 0 && Get(key).Length == 0)
        {
            _values[index] = Fields.Trim(value);
        }
    }

    /// <returns>The value, or an empty string.</returns>
    public string Get(string key) => (string?)_values[IndexOf(key)] ?? "";

    private int IndexOf(string key)
    {
        int index = _keys.Length - 1;
        while (index >= 0 && _keys[index] != key)
        {
            index--;
        }

        return index;
    }
}
