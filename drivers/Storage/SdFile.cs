using System;
using System.IO;
using Goban.Platform;

namespace Goban.Esp32.Storage;

/// <summary>An open file. It remembers its place and its length, because asking for either walks the FAT.</summary>
internal sealed class SdFile(SdStorage card, FileStream stream) : IFile
{
    private const int Unknown = -1;

    private FileStream? _stream = stream;
    private int _length = Unknown;
    private int _position;
    private bool _writing;

    public int Length
    {
        get
        {
            try
            {
                return _length != Unknown ? _length : Measure();
            }
            catch (Exception)
            {
                Fail();
                throw;
            }
        }
    }

    private FileStream Stream => _stream ?? throw new IOException("The card was taken out.");

    public int Read(int position, byte[] buffer, int offset, int count)
    {
        // Natively every file is open for writing, so a seek past its end would lengthen it.
        int left = Length - position;
        int wanted = count < left ? count : left;
        if (wanted <= 0)
        {
            return 0;
        }

        try
        {
            if (MoveTo(position, writing: false).Read(buffer, offset, wanted) != wanted)
            {
                throw new IOException("The card gave less than the file holds.");
            }
        }
        catch (Exception)
        {
            Fail();
            throw;
        }

        _position += wanted;
        return wanted;
    }

    public void Write(int position, byte[] buffer, int offset, int count)
    {
        try
        {
            MoveTo(position, writing: true).Write(buffer, offset, count);
        }
        catch (Exception)
        {
            Fail();
            throw;
        }

        _position += count;
        if (_length != Unknown && _length < _position)
        {
            _length = _position;
        }
    }

    /// <summary>Throws if the file was lost with its card, since what was written is then not committed.</summary>
    public void Close()
    {
        FileStream closing = Stream;
        _stream = null;
        card.Forget(this);
        closing.Close();
    }

    private int Measure()
    {
        // The firmware's 32-bit length turns negative at 2 GB.
        long length = Stream.Length;
        _length = length is >= 0 and < int.MaxValue ? (int)length : int.MaxValue;
        return _length;
    }

    // C streams also need a seek between a read and a write.
    private FileStream MoveTo(int position, bool writing)
    {
        FileStream open = Stream;
        if (position != _position || writing != _writing)
        {
            open.Position = position;
            _position = position;
            _writing = writing;
        }

        return open;
    }

    private void Fail()
    {
        if (_stream != null)
        {
            card.Eject();
        }
    }
}
