using System;

namespace Goban.Input;

/// <summary>String helpers that leave the work on characters to the runtime, where it is native.</summary>
internal static class Words
{
    public static string[] Split(string text, char separator) => text.Split(new[] { separator });

    public static int IndexOf(string[] words, string word) => Array.IndexOf(words, word);

    public static string Without(string text, char unwanted) =>
        text.IndexOf(unwanted) < 0 ? text : string.Concat(Split(text, unwanted));

    public static string Capitalized(string word) => word.Substring(0, 1).ToUpper() + word.Substring(1);
}
