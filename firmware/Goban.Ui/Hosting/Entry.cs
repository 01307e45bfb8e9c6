namespace Goban.Ui;

/// <summary>A key of a <see cref="Snapshot"/>'s table and its value.</summary>
public sealed class Entry
{
    internal Entry(string key, string value)
    {
        Key = key;
        Value = value;
    }

    /// <summary>An SGF property's name, or an SGF point.</summary>
    public string Key { get; }

    /// <summary>Decoded text.</summary>
    public string Value { get; }
}
