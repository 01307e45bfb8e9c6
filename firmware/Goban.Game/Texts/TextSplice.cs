using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>Puts typed text in place of a part of a property's text, as one edit.</summary>
internal sealed class TextSplice(EditScope scope, ValueText old, char[] text, int count)
{
    private readonly OpenGame _game = scope.Game;

    // The positions in the old text between which it is replaced, and the part of the typed text that replaces it.
    private int _from;
    private int _to;
    private int _start;
    private int _end;

    /// <summary>Set if the property is game information, which a dialect may also hold under another name.</summary>
    public GameInfo? Info { get; set; }

    /// <param name="sparesAgreeing">Whether the characters that agree at either end keep their bytes, and do not count as typed.</param>
    /// <returns>False, having told the player why, if nothing could be written.</returns>
    public bool Apply(int node, Property name, int from, int to, bool sparesAgreeing)
    {
        _from = from;
        _to = to = to < old.End ? to : old.End;
        SpareAgreeing();
        if (_from >= _to && _start == _end)
        {
            return true;
        }

        // Characters that could not be read were not typed, and must not replace the bytes that they stand for.
        var typed = new TypedText(_game, text, 0, count);
        if (sparesAgreeing || HasReplacement() || typed.Objection() != null)
        {
            typed = new TypedText(_game, text, _start, _end);
        }
        else
        {
            _from = from;
            _to = to;
        }

        if (!typed.Plan())
        {
            return false;
        }

        scope.Tree.Begin();
        Prepare(typed, old.Name == name ? node : _game.RootNode);
        Info?.DropAlias(scope, name, count == 0);
        scope.ChangeAt(node, NodeChange.Set(name, count == 0 && _from == 0 && _to == old.End ? null : ValueOf(typed, node)));
        return scope.End();
    }

    private int PositionAfter(int characters)
    {
        old.Position = 0;
        CodePoints.Skip(old, characters);
        return old.Position;
    }

    private bool HasReplacement()
    {
        int index = 0;
        while (index < count && text[index] != Charsets.Replacement)
        {
            index++;
        }

        return index < count;
    }

    private void SpareAgreeing()
    {
        old.Position = _from;
        for (int index = 0; index < count && _from < _to && old.Read() == CodePoints.Next(text, count, ref index); _start = index)
        {
            _from = old.Position;
        }

        // The old text reads only forwards, so it is counted, and then compared with its end aligned to the typed text's.
        int left = 0;
        old.Position = _from;
        for (int next; old.Position < _to && (next = old.Read()) >= 0;)
        {
            left += CodePoints.Length(next);
        }

        old.Position = _to = _from;
        _end = count - left;
        for (int index = count - left; index < count;)
        {
            int next = old.Read();
            int at = index;
            index += CodePoints.Length(next);
            if (at < _start || CodePoints.Next(text, count, ref at) != next)
            {
                _to = old.Position;
                _end = index;
            }
        }
    }

    /// <summary>Makes the game fit the typed text, and finds the old text again.</summary>
    /// <param name="node">Where the old text lies. One that a dialect's property gave lies in the root.</param>
    private void Prepare(TypedText typed, int node)
    {
        // Turning the game into UTF-8 moves every position, but no character.
        bool moves = typed.Converts && old.End > 0;
        bool isToEnd = _to == old.End;
        int before = moves ? CodePoints.Count(old, _from) : 0;
        int through = moves && !isToEnd ? CodePoints.Count(old, _to) : 0;
        typed.PrepareGame();
        _game.Refresh();
        if (moves)
        {
            old.Reopen(_game.Document.Nodes.Read(node));
            _from = PositionAfter(before);
            _to = isToEnd ? old.End : PositionAfter(through);
        }
    }

    private Composer ValueOf(TypedText typed, int node)
    {
        Charset kept = _from == 0 && _to == old.End ? Charset.Unknown : old.FindCharset();
        Charset charset = typed.Charset != Charset.Unknown ? typed.Charset : kept;
        bool isBeforePlainSgf = charset <= Charset.Utf8 || IsBeforePlainSgf(node);
        return draft =>
        {
            var value = new ValueWriter(draft, _game.Document.Text, _game.Charset, charset);
            draft.Put('[');
            old.CopyTo(value, 0, _from);
            typed.WriteTo(value);
            old.CopyTo(value, _to, old.End);
            value.Close(isBeforePlainSgf);
        };
    }

    /// <summary>Says whether nothing but sound SGF can come to follow a node in the saved file.</summary>
    private bool IsBeforePlainSgf(int node)
    {
        SgfDocument document = _game.Document;
        NodePool nodes = document.Nodes;
        document.Index.Complete();
        bool isPlain = document.Faults.Kind == Fault.None && !NodeChange.HasStrayText(nodes.Read(node));
        for (int child = nodes.FirstChild(node); isPlain && child != Node.None; child = nodes.NextSibling(child))
        {
            isPlain = nodes.Read(child).IsAtPlainSgf() && !NodeChange.HasStrayText(nodes.Read(child));
        }

        PropertyReader reader = document.Points.Reader;
        reader.Begin(document.Index.Table.CloseOf(nodes.Records.Get(node + Node.Variation)), document.Text.Length);
        return isPlain && reader.IsAtPlainSgf();
    }
}
