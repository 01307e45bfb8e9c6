namespace Goban.Platform;

/// <summary>On nanoCLR the elements of a new string array are not null, and comparing one crashes the runtime.</summary>
internal static class StringArray
{
    public static string?[] OfNulls(int count)
    {
        var strings = new string?[count];
        for (int i = 0; i < count; i++)
        {
            strings[i] = null;
        }

        return strings;
    }
}
