using Goban.Platform;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>Turns every text value of the current game into UTF-8, within an edit. It moves the cursor.</summary>
internal sealed class GameRecoder(OpenGame game)
{
    private const int NodesPerProgress = 16;

    private readonly SgfDocument _document = game.Document;
    private readonly GameCharset _charsets = game.Charset;

    /// <summary>Whether some text may not have been in the encoding that it was converted from.</summary>
    public bool IsInDoubt { get; private set; }

    public void Run()
    {
        NodePool nodes = _document.Nodes;
        for (int node = game.RootNode, visited = 1; node != Node.None; node = nodes.Following(node, game.RootNode), visited++)
        {
            nodes.Info(node);
            int start = nodes.Records.Get(node + Node.Start);
            int end = nodes.Records.Get(node + Node.End);
            if (_charsets.FindNonAscii(start, end) < end && HasLegacyValue(nodes.Read(node)))
            {
                _document.Cursor.GoTo(node);
                _document.Editor.Replace(draft => Convert(draft, nodes.Read(_document.Cursor.Current), start, end));
            }

            if (visited % NodesPerProgress == 0 && start < SgfText.JournalAddress)
            {
                game.Progress(Percentage.Of(start, _document.Text.Length));
            }
        }
    }

    private bool HasLegacyValue(PropertyReader reader)
    {
        for (bool hasValue = reader.NextProperty(); hasValue; hasValue = reader.NextValue() || reader.NextProperty())
        {
            if (CharsetOfValue(reader) != Charset.Utf8)
            {
                return true;
            }
        }

        return false;
    }

    private Charset CharsetOfValue(PropertyReader reader)
    {
        // Some programs go on counting past 'z' on a large board, and those bytes are not text.
        bool isPoint = reader.Name is Property.B or Property.W or Property.AB or Property.AW or Property.AE;
        int first = _charsets.FindNonAscii(reader.ValueStart, reader.ValueEnd);
        return isPoint || first == reader.ValueEnd ? Charset.Utf8 : _charsets.For(first, reader.ValueEnd);
    }

    private void Convert(NodeDraft draft, PropertyReader reader, int copied, int end)
    {
        for (bool hasValue = reader.NextProperty(); hasValue; hasValue = reader.NextValue() || reader.NextProperty())
        {
            Charset charset = CharsetOfValue(reader);
            if (charset != Charset.Utf8)
            {
                var value = new ValueWriter(draft, _document.Text, _charsets, Charset.Utf8);
                draft.Copy(copied, reader.ValueStart);
                value.Copy(reader.ValueStart, reader.ValueEnd, charset);
                value.Close(true);

                // Many programs write ISO-8859-1 whatever the text is, and others add UTF-8 whatever CA says.
                IsInDoubt |= value.HasLostText || (charset == Charset.Western && _charsets.IsDeclaredNarrowly)
                    || Utf8Shape.IsValid(_document.Text, reader.ValueStart, reader.ValueEnd, false);
                copied = reader.Position;
            }
        }

        draft.Copy(copied, end);
    }
}
