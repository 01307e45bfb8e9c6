using Goban.Rules;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>Reads any node without going to it: for lists of variations, and for judging an answer.</summary>
internal sealed class NodeFacts(OpenGame game)
{
    private readonly NodePool _nodes = game.Document.Nodes;
    private readonly ValueText _text = new(game.Document.Text, game.Charset);

    /// <returns>A handle, or <see cref="Node.None"/>.</returns>
    public int FirstChild(int node) => _nodes.FirstChild(node);

    /// <returns>A handle, or <see cref="Node.None"/>. It indexes as far as that takes.</returns>
    public int NextSibling(int node) => _nodes.NextSibling(node);

    public Stone Mover(int node) => game.Position.MoverOf(_nodes.Move(node));

    /// <returns>A point, <see cref="Point.Pass"/>, or <see cref="Point.None"/> for a node without a move.</returns>
    public int Move(int node) => Mover(node) == Stone.None ? Point.None : game.Position.PointOf(_nodes.Move(node));

    /// <summary>Returns a text such as C or N, which is empty if the node lacks it. It is good until the next call.</summary>
    public ITextSource Text(int node, Property name) =>
        game.Position.Turned < Symmetry.SwapColours ? TextInFile(node, name) : new ColourWords(TextInFile(node, name));

    /// <summary>Returns the colour that the file gives to one on the board.</summary>
    public Stone ColourInFile(Stone colour) => Symmetry.Colour(game.Position.Turned, colour);

    /// <summary>Is <see cref="Text"/>, but names the colours as the file does.</summary>
    public ITextSource TextInFile(int node, Property name)
    {
        _text.Open(_nodes.Read(node), name, name == Property.C);
        return _text;
    }

    /// <summary>Returns how strongly the node has a judgement such as TE, BM, DO, IT, GB or GW: 0 for not at all, 1 or 2.</summary>
    public int Emphasis(int node, Property name)
    {
        if ((_nodes.Info(node) & NodeInfo.HasAnnotation) == 0)
        {
            return 0;
        }

        if (game.Position.Turned >= Symmetry.SwapColours)
        {
            name = name == Property.GB ? Property.GW : name == Property.GW ? Property.GB : name;
        }

        // Oro uses TE for the event's name.
        PropertyReader reader = _nodes.Read(node);
        return !reader.Find(name) || reader.ValueEnd - reader.ValueStart > 1 ? 0 : reader.FirstByte() == '2' ? 2 : 1;
    }
}
