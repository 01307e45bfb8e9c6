using Goban.Text;

namespace Goban.Import;

/// <summary>Passes SGF through unchanged, except that every game's root gets a CA that names the new encoding.</summary>
internal sealed class CharsetRelabeller(Output output, Charset charset)
{
    private const int CharsetProperty = ('C' << 8) | 'A';

    private int _depth;
    private int _name;
    private bool _inValue;
    private bool _isEscaped;
    private bool _isDropping;
    private bool _rootHasProperty;
    private bool _rootNeedsLabel;

    /// <summary>Takes an ASCII character, or a byte of UTF-8.</summary>
    public void Put(int value)
    {
        if (!_inValue)
        {
            BetweenValues(value);
            return;
        }

        _inValue = _isEscaped || value != ']';
        _isEscaped = !_isEscaped && value == '\\';
        _isDropping &= _inValue;
        if (!_isDropping)
        {
            output.Put(value);
        }
    }

    /// <summary>Learns that a character which is never syntax is written directly.</summary>
    public void Pass() => _isEscaped = false;

    private void BetweenValues(int value)
    {
        if (value is '(' or ')' or ';')
        {
            // A parenthesis in the text around a game holds no property, and so gets no label.
            if (_rootNeedsLabel && _rootHasProperty)
            {
                output.Put("CA[" + Charsets.SgfName(charset) + "]");
                _rootNeedsLabel = false;
            }

            if (value == '(' && (_depth++ == 0 || _rootNeedsLabel))
            {
                _rootNeedsLabel = true;
                _rootHasProperty = false;
            }

            _depth -= value == ')' && _depth > 0 ? 1 : 0;
            _rootNeedsLabel &= _depth > 0;
            _name = 0;
        }

        output.Put(value);
        if (value is >= 'A' and <= 'Z')
        {
            _name = ((_name & 0xFFFF) << 8) | value;
        }
        else if (value == '[' && _depth > 0)
        {
            StartValue();
        }
    }

    private void StartValue()
    {
        _inValue = true;
        _rootHasProperty |= _name != 0;
        if (_name == CharsetProperty)
        {
            output.Put(Charsets.SgfName(charset));
            _isDropping = true;
            _rootNeedsLabel = false;
        }

        _name = 0;
    }
}
