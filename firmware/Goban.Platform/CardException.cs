using System;

namespace Goban.Platform;

/// <summary>The card is missing, full or failing. The message is fit to show to the player.</summary>
internal sealed class CardException(string message) : Exception(message)
{
    public const string CannotRead = "Cannot read the card: it is missing or failing";
    public const string CannotWrite = "Cannot write to the card: it is full, locked or missing";
}
