using Goban.Engine;

namespace Goban.Trainer.Learning;

/// <summary>Keeps what a net is asked.</summary>
internal sealed class Recorder : INetWatcher
{
    private readonly short[] _features = new short[short.MaxValue];
    private readonly List<short> _ends = [];
    private readonly List<short> _subjects = [];
    private int _length;

    public void Saw(int subject, int[] features, int count)
    {
        for (int index = 0; index < count; index++)
        {
            _features[_length++] = (short)features[index];
        }

        _ends.Add((short)_length);
        _subjects.Add((short)subject);
    }

    /// <summary>Hands over what was seen since the last time.</summary>
    public Bags Take()
    {
        var bags = new Bags(_features[.._length], [.. _ends], [.. _subjects]);
        _ends.Clear();
        _subjects.Clear();
        _length = 0;
        return bags;
    }
}
