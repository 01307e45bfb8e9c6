namespace Goban.Platform;

/// <summary>Gives back what an <see cref="INumberSink"/> took.</summary>
internal interface INumberSource
{
    int NextNumber();
}
