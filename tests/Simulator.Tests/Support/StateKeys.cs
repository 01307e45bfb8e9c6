using System.Text.Json;

namespace Goban.Tests.Support;

/// <summary>Reads the line that <c>state</c> prints.</summary>
internal static class StateKeys
{
    public static string Text(this JsonElement state, string key) => state.GetProperty(key).GetString()!;

    public static long Number(this JsonElement state, string key) => state.GetProperty(key).GetInt64();

    public static bool Flag(this JsonElement state, string key) => state.GetProperty(key).GetBoolean();

    public static string[] List(this JsonElement state, string key) => [.. state.GetProperty(key).EnumerateArray().Select(item => item.GetString()!)];
}
