using Goban.Platform;

namespace Goban.Sgf;

/// <summary>Writes a node's text. It is called twice, first to measure, and must write the same both times.</summary>
internal delegate void Composer(NodeDraft draft);

/// <summary>The text of a node being written. It streams into the journal, so it may be of any length.</summary>
internal sealed class NodeDraft(Card card, SgfText text, Journal journal)
{
    private bool _measuring;
    private int _length;

    public int Measure(Composer compose)
    {
        _measuring = true;
        _length = 0;
        compose(this);
        return _length;
    }

    public void Write(Composer compose)
    {
        _measuring = false;
        compose(this);
    }

    public void Put(int value)
    {
        _length++;
        if (!_measuring)
        {
            journal.Put(value);
            text.JournalChanged();
        }
    }

    /// <summary>Writes ASCII as it is.</summary>
    public void Put(string syntax)
    {
        foreach (char character in syntax.ToCharArray())
        {
            Put(character);
        }
    }

    public void PutName(Property name)
    {
        if ((int)name > 0xFF)
        {
            Put((int)name >> 8);
        }

        Put((int)name & 0xFF);
    }

    /// <summary>Writes a whole value that is an <see cref="SgfPoint"/>.</summary>
    public void PutPointValue(int point)
    {
        Put('[');
        if (point != SgfPoint.Empty)
        {
            PutPoint(point);
        }

        Put(']');
    }

    public void PutPoint(int point)
    {
        Put(Grammar.Letter(point & SgfPoint.ColumnMask));
        Put(Grammar.Letter(point >> SgfPoint.RowShift));
    }

    /// <summary>Writes a span of existing text.</summary>
    public void Copy(int from, int to)
    {
        _length += to - from;
        for (int address = from; address < to && !_measuring; address += SgfText.PageSize)
        {
            // Making room may use the card's block, so it comes first.
            int count = to - address < SgfText.PageSize ? to - address : SgfText.PageSize;
            journal.Reserve(count);
            text.JournalChanged();
            text.Read(address, card.Block, 0, count);
            journal.Put(card.Block, 0, count);
            text.JournalChanged();
        }
    }
}
