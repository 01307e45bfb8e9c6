using Goban.Platform;

namespace Goban.Sgf;

/// <summary>Writes the text of every node in a journal as one line of a game, in the order of the edits.</summary>
/// <param name="walk">A walk that stands at its first text.</param>
/// <param name="root">The start of the game, up to the end of its first node, in ASCII.</param>
internal sealed class EditListWriter(SgfOutput output, SgfText text, JournalWalk walk, string root) : IFileJob
{
    private readonly char[] _root = root.ToCharArray();
    private int _written;
    private bool _hasText = true;

    public Signature? Result { get; private set; }

    public int Percent => 0;

    public bool Step()
    {
        while (_hasText && !output.IsBehind)
        {
            if (_written < _root.Length)
            {
                output.Put(_root[_written++]);
                continue;
            }

            if (text.ByteAt(walk.TextStart) != ';')
            {
                output.Put(';');
            }

            output.Copy(walk.TextStart, walk.TextEnd);
            _hasText = walk.NextText();
            if (!_hasText)
            {
                output.Put(')');
            }
        }

        Result = output.Drain(!_hasText) && !_hasText ? output.Close() : null;
        return Result != null;
    }
}
