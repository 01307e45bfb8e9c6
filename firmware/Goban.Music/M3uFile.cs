using Goban.Platform;

namespace Goban.Music;

/// <summary>A playlist on the card: one path a line, in UTF-8 or Latin-1. A track is known by where its line starts.</summary>
internal sealed class M3uFile(Card card, string path)
{
    /// <summary>Every change of track reads the whole list, so its size is limited.</summary>
    public const int MaxLength = 65_536;

    private const int MaxLine = 512;
    private const int ByteOrderMark = 0xEF;
    private const int ByteOrderMarkLength = 3;

    public readonly string Path = path;

    public delegate void TrackVisitor(int position);

    /// <summary>Visits each line that is not blank or a comment. The visitor must not use the card.</summary>
    public void List(TrackVisitor visit)
    {
        byte[] block = card.Block;
        bool atLineStart = true;
        int position = 0;
        int count;
        while ((count = card.Read(Path, position, block, 0, block.Length)) > 0)
        {
            bool marked = position == 0 && count >= ByteOrderMarkLength && block[0] == ByteOrderMark && block[1] == 0xBB;
            for (int i = marked ? ByteOrderMarkLength : 0; i < count; i++)
            {
                int next = block[i];
                if (next <= ' ')
                {
                    atLineStart |= next is '\n' or '\r';
                }
                else if (atLineStart)
                {
                    atLineStart = false;
                    if (next != '#')
                    {
                        visit(position + i);
                    }
                }
            }

            position += count;
        }

        card.Close(Path);
    }

    /// <summary>Returns the path on the card that a line names.</summary>
    public string TrackAt(int position)
    {
        byte[] block = card.Block;
        int count = card.Read(Path, position, block, 0, MaxLine);
        card.Close(Path);
        int end = 0;
        while (end < count && block[end] >= ' ')
        {
            end++;
        }

        return Resolve(Decode(block, end).Trim());
    }

    private static string Decode(byte[] bytes, int end)
    {
        char[] text = new char[end];
        int length = 0;
        for (int at = 0; at < end; at++)
        {
            int code = bytes[at];
            int more = code is >= 0xC2 and < 0xE0 ? 1 : code is >= 0xE0 and < 0xF0 ? 2 : 0;
            if (more > 0 && at + more < end && bytes[at + 1] >> 6 == 2 && bytes[at + more] >> 6 == 2)
            {
                for (code &= 0x3F >> more; more > 0; more--)
                {
                    code = (code << 6) | (bytes[++at] & 0x3F);
                }
            }

            text[length++] = (char)code;
        }

        return new string(text, 0, length);
    }

    // A list made on Windows has backslashes, and perhaps the letter that the card had there.
    private string Resolve(string line)
    {
        line = line.IndexOf(':') == 1 ? line.Substring(2) : line;
        string resolved = line.Length > 0 && line[0] is '/' or '\\' ? "/" : CardPath.Folder(Path);
        foreach (string part in line.Split(['/', '\\']))
        {
            if (part == "..")
            {
                resolved = CardPath.Folder(resolved);
            }
            else if (part != "." && part.Length > 0)
            {
                resolved = CardPath.Join(resolved, part);
            }
        }

        return resolved;
    }
}
