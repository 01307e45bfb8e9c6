namespace Goban.Engine;

/// <summary>Sees what a net is asked. The trainer learns from this, so it needs no copy of the code that finds features.</summary>
internal interface INetWatcher
{
    /// <param name="subject">The group, chain or point that the features describe.</param>
    void Saw(int subject, int[] features, int count);
}
