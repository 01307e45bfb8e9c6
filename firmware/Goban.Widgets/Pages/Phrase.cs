using System;

namespace Goban.Widgets;

/// <summary>Text put together in a fixed buffer. What does not fit is left out.</summary>
internal sealed class Phrase(int capacity)
{
    public readonly char[] Text = new char[capacity];
    public int Count;

    public Phrase Add(char character)
    {
        if (Count < Text.Length)
        {
            Text[Count++] = character;
        }

        return this;
    }

    /// <summary>Adds a number that is not negative.</summary>
    public Phrase Add(int number) => (number >= 10 ? Add(number / 10) : this).Add((char)('0' + (number % 10)));

    /// <summary>Adds words without allocating.</summary>
    public Phrase Add(char[] words)
    {
        int count = words.Length < Text.Length - Count ? words.Length : Text.Length - Count;
        Array.Copy(words, 0, Text, Count, count);
        Count += count;
        return this;
    }

    public Phrase Add(string words) => Add(words.ToCharArray());

    public override string ToString() => new(Text, 0, Count);
}
