namespace Goban.Platform;

/// <summary>
/// Writes or reads the fields of a stored record. A number takes seven bits a byte, low bits first, with the top bit
/// set in all but its last byte. Reading past the end gives zeros, so a later format may add fields there.
/// </summary>
internal sealed class RecordBuffer(byte[] bytes, int position, int end) : INumberSink, INumberSource
{
    public int Position { get; private set; } = position;

    public int Room => end - Position;

    public void PutNumber(int number)
    {
        for (; (number & ~0x7F) != 0; number >>>= 7)
        {
            bytes[Position++] = (byte)(number | 0x80);
        }

        bytes[Position++] = (byte)number;
    }

    public int NextNumber()
    {
        int number = 0;
        for (int shift = 0; Position < end; shift += 7)
        {
            int next = bytes[Position++];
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
}
