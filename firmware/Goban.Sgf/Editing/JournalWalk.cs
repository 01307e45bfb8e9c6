namespace Goban.Sgf;

/// <summary>Reads a journal without a tree, and trusts none of it: past a record that is not well formed, it only looks for text.</summary>
internal sealed class JournalWalk(SgfText text, int length)
{
    private readonly int _end = SgfText.JournalAddress + length;
    private int _at = SgfText.JournalAddress;
    private int _wholeLength;
    private bool _isInEdit;
    private int _canUndo;
    private int _canRedo;
    private bool _isLost;

    /// <summary>The addresses of the node that <see cref="NextText"/> found.</summary>
    public int TextStart { get; private set; }

    public int TextEnd { get; private set; }

    /// <summary>The whole edits passed so far, without the one that starts a new game.</summary>
    public int Edits { get; private set; }

    /// <summary>Goes to the next operation that brings a node's text.</summary>
    /// <returns>False if there is none.</returns>
    public bool NextText()
    {
        while (_at < _end)
        {
            int start = _at;
            var operation = (Operation)text.ByteAt(_at++);
            if (operation is Operation.Append or Operation.Insert or Operation.Replace)
            {
                int count = NextNumber();
                if (count > 0 && count <= _end - _at && (_isLost ? text.ByteAt(_at) == ';' && EndsRecord(_at + count) : _isInEdit))
                {
                    TextStart = _at;
                    TextEnd = _at += count;
                    return true;
                }
            }
            else if (!_isLost && Pass(operation))
            {
                continue;
            }

            _isLost = true;
            _at = start + 1;
        }

        return false;
    }

    /// <summary>Returns the length up to the end of the last whole edit before any damage.</summary>
    public int FindWholeLength()
    {
        while (NextText() && !_isLost)
        {
            // Only the ends of edits matter here.
        }

        return _wholeLength;
    }

    private bool EndsRecord(int address) => address < _end && (Operation)text.ByteAt(address) is >= Operation.Version and <= Operation.RecodeOnAGuess;

    private bool Pass(Operation operation)
    {
        bool wasInEdit = _isInEdit;
        switch (operation)
        {
            case Operation.Version:
                return NextNumber() > 0;
            case Operation.Go:
                return PassPlace();
            case Operation.Begin:
                _isInEdit = true;
                return !wasInEdit;
            case Operation.Delete or Operation.Promote or Operation.DeclareCharset or Operation.RecodeOnAGuess:
                return wasInEdit;
            case Operation.End when wasInEdit:
                Edits++;
                _canUndo++;
                _canRedo = 0;
                break;
            case Operation.Undo when !wasInEdit && _canUndo > 0:
                _canUndo--;
                _canRedo++;
                break;
            case Operation.Redo when !wasInEdit && _canRedo > 0:
                _canUndo++;
                _canRedo--;
                break;
            case Operation.ForgetUndo when !wasInEdit:
                Edits--;
                _canUndo = 0;
                break;
            default:
                return false;
        }

        _isInEdit = false;
        _wholeLength = _at - SgfText.JournalAddress;
        return true;
    }

    private bool PassPlace()
    {
        int turns = NextNumber() < 0 ? -1 : NextNumber();
        while (turns > 0 && NextNumber() > 0 && NextNumber() > 0)
        {
            turns--;
        }

        return turns == 0 && NextNumber() >= 0;
    }

    /// <returns>The number, or -1 if it is cut off or too large.</returns>
    private int NextNumber()
    {
        int number = 0;
        for (int shift = 0; _at < _end && shift < 28; shift += 7)
        {
            int next = text.ByteAt(_at++);
            number |= (next & 0x7F) << shift;
            if (next < 0x80)
            {
                return number;
            }
        }

        return -1;
    }
}
