using Goban.Platform;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>Reads pieces of game information from the root of any game of the open file, a slice at a time.</summary>
internal sealed class GameDescription(OpenGame game, int root, Property[] names)
{
    /// <summary>A slice ends once it has read so many bytes of values.</summary>
    private const int BytesPerSlice = 48;

    /// <summary>For each of the names. One that is absent is an empty string.</summary>
    public readonly string[] Values = StringArray.OfNulls(names.Length)!;

    private readonly PropertyDirectory _directory = new(game.Document.Nodes);
    private GameCharset? _charset;
    private CharsetGuess? _guess;
    private int _next;
    private bool _hasGuessed;

    /// <returns>True once <see cref="Values"/> are all there.</returns>
    public bool Step()
    {
        if (_charset == null)
        {
            PropertyReader? declaration = Find(Property.CA);
            _charset = root == game.RootNode || root == Node.None ? game.Charset : game.Charset.ForOtherGame(root, declaration);
        }
        else if (_guess == null)
        {
            ReadValues(_charset);
        }
        else if (_guess.Step())
        {
            _charset.Adopt(_guess);
            _guess = null;
        }

        return _next == names.Length;
    }

    private PropertyReader? Find(Property name) => root == Node.None ? null : _directory.Read(root, name, 0);

    private void ReadValues(GameCharset charset)
    {
        var text = new ValueText(game.Document.Text, charset);
        for (int bytes = 0; _next < names.Length && bytes < BytesPerSlice; bytes += text.End)
        {
            text.Open(Find(names[_next]), names[_next], false);
            if (!_hasGuessed && text.End > 0 && (_guess = charset.BeginGuess(text.Start, text.Start + text.End)) != null)
            {
                _hasGuessed = true;
                return;
            }

            Values[_next++] = text.End == 0 ? "" : CodePoints.Beginning(text);
        }
    }
}
