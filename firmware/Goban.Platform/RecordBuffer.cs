using System;

namespace Goban.Platform;

/// <summary>
/// Writes or reads the fields of a stored record. A number takes seven bits a byte, low bits first, with the top bit
/// set in all but its last byte. Reading past the end gives zeros, so a later format may add fields there.
/// </summary>
/// <param name="bytes">Null to only measure what is written.</param>
internal sealed class RecordBuffer(byte[]? bytes, int position, int end) : INumberSink, INumberSource
{
    public int Position { get; private set; } = position;

    public void PutNumber(int number)
    {
        for (; (number & ~0x7F) != 0; number >>>= 7)
        {
            PutByte(number | 0x80);
        }

        PutByte(number);
    }

    public int NextNumber()
    {
        int number = 0;
        for (int shift = 0; Position < end; shift += 7)
        {
            int next = bytes![Position++];
            number |= (next & 0x7F) << shift;
            if (next < 0x80)
            {
                break;
            }
        }

        return number;
    }

    public void PutText(string text)
    {
        char[] characters = text.ToCharArray();
        PutNumber(characters.Length);
        foreach (char character in characters)
        {
            PutNumber(character);
        }
    }

    public string NextText()
    {
        var characters = new char[NextNumber()];
        for (int i = 0; i < characters.Length; i++)
        {
            characters[i] = (char)NextNumber();
        }

        return new string(characters);
    }

    public void PutSignature(Signature? signature)
    {
        PutNumber(signature == null ? 0 : signature.Length + 1);
        PutNumber(signature == null ? 0 : signature.Crc);
    }

    public Signature? NextSignature()
    {
        int length = NextNumber() - 1;
        int crc = NextNumber();
        return length < 0 ? null : new Signature(length, crc);
    }

    public void PutBytes(byte[] values)
    {
        PutNumber(values.Length);
        foreach (byte value in values)
        {
            PutByte(value);
        }
    }

    public byte[] NextBytes()
    {
        var values = new byte[NextNumber()];
        Array.Copy(bytes!, Position, values, 0, values.Length);
        Position += values.Length;
        return values;
    }

    private void PutByte(int value)
    {
        if (bytes != null)
        {
            bytes[Position] = (byte)value;
        }

        Position++;
    }
}
