using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>A comment without its <see cref="Keywords"/>.</summary>
internal sealed class KeywordFilter(SgfDocument document, ITextSource comment) : ITextSource
{
    private readonly Keywords _keywords = new(document.Nodes, document.Text);

    public int End => comment.End;

    public int Position
    {
        get => comment.Position;
        set
        {
            comment.Position = value;
            PassKeywords();
        }
    }

    /// <summary>Takes up the node whose text the comment now is.</summary>
    /// <returns>Whether anything is left to read.</returns>
    public bool Open(int node)
    {
        _keywords.Scan(node);
        Position = 0;
        return Position < End;
    }

    public int Read()
    {
        int next = comment.Read();
        if (_keywords.SpanCount > 0)
        {
            PassKeywords();
        }

        return next;
    }

    public int ReadPlain(char[] characters, int at, int end) => _keywords.SpanCount > 0 ? at : comment.ReadPlain(characters, at, end);

    private void PassKeywords()
    {
        int[] spans = _keywords.Spans;
        int position = comment.Position;
        for (int span = 0; span < _keywords.SpanCount; span += 2)
        {
            if (position >= spans[span] && position < spans[span + 1])
            {
                comment.Position = position = spans[span + 1];
            }
        }
    }
}
