namespace Goban.Platform;

/// <summary>Takes numbers for storing.</summary>
internal interface INumberSink
{
    void PutNumber(int number);
}
