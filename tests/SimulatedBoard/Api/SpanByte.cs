namespace System;

/// <summary>Test double of the one type of nanoFramework's mscorlib that the drivers need and .NET lacks.</summary>
internal readonly struct SpanByte(byte[] array, int start, int length)
{
    public int Start => start;

    public int Length => length;

    public byte this[int index]
    {
        get => array[start + index];
        set => array[start + index] = value;
    }

    public static implicit operator SpanByte(byte[] array) => new(array, 0, array.Length);
}
