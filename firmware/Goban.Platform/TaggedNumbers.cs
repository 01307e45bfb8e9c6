using System;

namespace Goban.Platform;

/// <summary>Numbers that are stored each with a small tag, so that a later release can add one and keep the rest.</summary>
internal sealed class TaggedNumbers
{
    private const int Absent = int.MinValue;
    private const int MaxTag = 255;

    /// <summary>Grows whenever a number changes.</summary>
    public int Version;

    private int[] _numbers = new int[0];

    /// <summary>The number with a tag, or 0 if there is none.</summary>
    public int this[int tag]
    {
        get => tag < _numbers.Length && _numbers[tag] != Absent ? _numbers[tag] : 0;
        set
        {
            if (tag >= _numbers.Length)
            {
                var numbers = new int[tag + 1];
                Array.Copy(_numbers, numbers, _numbers.Length);
                for (int added = _numbers.Length; added <= tag; added++)
                {
                    numbers[added] = Absent;
                }

                _numbers = numbers;
            }

            Version += _numbers[tag] == value ? 0 : 1;
            _numbers[tag] = value;
        }
    }

    public void Remove(int firstTag, int count)
    {
        for (int tag = firstTag; tag < firstTag + count && tag < _numbers.Length; tag++)
        {
            this[tag] = Absent;
        }
    }

    public void Clear() => Remove(0, MaxTag + 1);

    /// <summary>Takes the numbers that were stored, and leaves the others as they are.</summary>
    public void Read(RecordBuffer fields)
    {
        for (int tag = fields.NextNumber(); tag is > 0 and <= MaxTag; tag = fields.NextNumber())
        {
            this[tag] = fields.NextNumber();
        }
    }

    /// <summary>Writes each tag, which is from 1 to 255, with its number, and then a 0.</summary>
    public void Write(RecordBuffer fields)
    {
        for (int tag = 1; tag < _numbers.Length; tag++)
        {
            if (_numbers[tag] != Absent)
            {
                fields.PutNumber(tag);
                fields.PutNumber(_numbers[tag]);
            }
        }

        fields.PutNumber(0);
    }
}
