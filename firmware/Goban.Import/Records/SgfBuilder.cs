using Goban.Rules;
using Goban.Text;

namespace Goban.Import;

/// <summary>Writes one game, from text as a <see cref="LineReader"/> gives it.</summary>
/// <param name="charset">The encoding of that text.</param>
/// <param name="asUtf8">Whether to convert it, or else to keep its bytes.</param>
internal sealed class SgfBuilder(Output output, Charsets charsets, Charset charset, bool asUtf8) : InfoSink(charsets, charset)
{
    private const int MovesALine = 10;

    private int _size;
    private bool _inComment;

    // SGF has no variation without a node.
    private bool _owesNode;

    /// <summary>The moves so far, passes included.</summary>
    public int Moves { get; private set; }

    public override void Start(int size)
    {
        _size = size;
        output.Put("(;GM[1]FF[4]CA[" + Charsets.SgfName(asUtf8 ? Charset.Utf8 : Charset) + "]SZ[" + size.ToString() + "]\n");
    }

    /// <summary>Adds a property to the root, unless its value is empty.</summary>
    public override void Info(string name, string value)
    {
        value = Fields.Trim(value);
        if (value.Length > 0)
        {
            output.Put(name + "[");
            Text(value);
            output.Put("]\n");
        }
    }

    /// <summary>Writes HA and places its stones as the Korean servers do, who put the third at the top left.</summary>
    public void FixedHandicap(int wanted)
    {
        Info("HA", wanted >= 2 ? wanted.ToString() : "");
        int count = Handicap.Count(_size, _size, wanted);
        for (int index = 0; index < count; index++)
        {
            int point = Handicap.PointOf(_size, _size, count, count == 3 && index == 2 ? 3 : index);
            Setup(Stone.Black, Point.X(point), Point.Y(point), index == 0);
        }
    }

    /// <summary>Adds a stone to the root. The stones of one colour must come together.</summary>
    public void Setup(Stone colour, int x, int y, bool isFirst)
    {
        output.Put(!isFirst ? "" : colour == Stone.Black ? "AB" : "AW");
        PutPoint(x, y);
    }

    /// <summary>Adds a move, which is a pass if it lies off the board.</summary>
    public void Move(Stone colour, int x, int y)
    {
        EndComment();
        _owesNode = false;
        output.Put(Moves++ % MovesALine == 0 ? "\n;" : ";");
        output.Put(colour == Stone.Black ? 'B' : 'W');
        PutPoint(x, y);
    }

    /// <summary>Adds a node without a move.</summary>
    public void Node()
    {
        EndComment();
        _owesNode = false;
        output.Put(';');
    }

    public void BeginVariation()
    {
        EndComment();
        output.Put(_owesNode ? ";\n(" : "\n(");
        _owesNode = true;
    }

    public void EndVariation()
    {
        EndComment();
        output.Put(_owesNode ? ";)" : ")");
        _owesNode = false;
    }

    /// <summary>Adds to the current node's comment, after which the node takes no other property.</summary>
    public void Comment(string text, bool startsLine)
    {
        if (_owesNode)
        {
            Node();
        }

        output.Put(!_inComment ? "C[" : startsLine ? "\n" : "");
        _inComment = true;
        Text(text);
    }

    public void End()
    {
        EndComment();
        output.Put(")\n");
    }

    public bool IsOnBoard(int x, int y) => x >= 0 && x < _size && y >= 0 && y < _size;

    private static int Letter(int line) => line < 26 ? 'a' + line : 'A' + line - 26;

    private void PutPoint(int x, int y)
    {
        output.Put('[');
        if (IsOnBoard(x, y))
        {
            output.Put(Letter(x));
            output.Put(Letter(y));
        }

        output.Put(']');
    }

    private void EndComment()
    {
        output.Put(_inComment ? "]" : "");
        _inComment = false;
    }

    private void Text(string text)
    {
        byte[] bytes = BytesOf(text);
        for (int at = 0; at < bytes.Length;)
        {
            at += bytes[at] < 0x80 ? PutAscii(bytes[at]) : PutCharacter(bytes, at);
        }
    }

    private int PutAscii(int value)
    {
        if (value is ']' or '\\')
        {
            output.Put('\\');
        }

        output.Put(value);
        return 1;
    }

    private int PutCharacter(byte[] bytes, int at)
    {
        int length = !Charsets.IsMultiByte(Charset) ? 1 : MultiByte.Length(Charset, bytes, at, bytes.Length);
        if (length == 0)
        {
            // A name cut inside a character would otherwise swallow the closing bracket.
            return PutAscii('?');
        }

        if (asUtf8 && Charset != Charset.Utf8)
        {
            output.PutDecoded(Charsets.Decode(Charset, bytes, at, bytes.Length));
            return length;
        }

        for (int i = 0; i < length; i++)
        {
            output.Put(bytes[at + i]);
        }

        return length;
    }
}
