using Goban.Platform;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>
/// Looks for words in the comments of the current game, from the next node round to the current one, without regard to
/// case. It works in slices, so that a search of a dictionary can be given up. The game must not change meanwhile.
/// </summary>
internal sealed class CommentSearch
{
    private const int WorkPerSlice = 160;
    private const int WorkPerNode = 24;

    private readonly OpenGame _game;
    private readonly ValueText _text;
    private readonly char[] _wanted;

    /// <summary>For each length matched, how much of it still matches after a mismatch, as in Knuth, Morris and Pratt.</summary>
    private readonly int[] _fallback;
    private int _node;
    private int _matched;
    private bool _reading;
    private bool _cameRound;

    public CommentSearch(OpenGame game, string words)
    {
        game.Ready();
        _game = game;
        _text = new ValueText(game.Document.Text, game.Charset);
        _node = game.Here.Handle;
        _wanted = words.ToCharArray();
        _fallback = new int[_wanted.Length + 1];
        for (int i = 0; i < _wanted.Length; i++)
        {
            _wanted[i] = (char)Fold(_wanted[i]);
            _fallback[i + 1] = i == 0 ? 0 : Advance(_fallback[i], _wanted[i]);
        }

        IsOver = _wanted.Length == 0;
    }

    public bool IsOver { get; private set; }

    /// <summary>Whether the words were found. The game is then at their node.</summary>
    public bool Found { get; private set; }

    public int Percent => Percentage.Of(_game.Document.Nodes.Records.Get(_node + Node.Start), _game.Document.Text.Length);

    public void Step()
    {
        for (int work = 0; work < WorkPerSlice && !IsOver; work++)
        {
            if (_reading)
            {
                ReadCharacter();
            }
            else if (_cameRound)
            {
                IsOver = true;
            }
            else if (!_game.Document.Index.IsComplete)
            {
                _game.Document.Index.Step();
                return;
            }
            else
            {
                NextNode();
                work += WorkPerNode;
            }
        }
    }

    // Latin, Latin-1 and Cyrillic capitals lie 32 below their small letters.
    private static int Fold(int character) =>
        character == '\n' ? ' ' : character is (>= 'A' and <= 'Z') or (>= 0xC0 and <= 0xDE) or (>= 0x410 and <= 0x42F) ? character + 32 : character;

    private int Advance(int matched, int character)
    {
        while (matched > 0 && _wanted[matched] != character)
        {
            matched = _fallback[matched];
        }

        return _wanted[matched] == character ? matched + 1 : 0;
    }

    private void NextNode()
    {
        NodePool nodes = _game.Document.Nodes;
        _node = nodes.Following(_node, _game.RootNode);
        _node = _node == Node.None ? _game.RootNode : _node;
        _cameRound = _node == _game.Here.Handle;
        _reading = (nodes.Info(_node) & NodeInfo.HasComment) != 0;
        _matched = 0;
        _text.Open(_reading ? nodes.Read(_node) : null, Property.C, true);
    }

    private void ReadCharacter()
    {
        int character = CodePoints.ReadShown(_text);
        _reading = character >= 0;
        _matched = Advance(_matched, Fold(character));
        if (_matched == _wanted.Length)
        {
            IsOver = Found = true;
            _game.Document.Cursor.GoTo(_node);
            _game.Refresh();
        }
    }
}
