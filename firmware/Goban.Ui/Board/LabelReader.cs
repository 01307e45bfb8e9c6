using Goban.Game;
using Goban.Sgf;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Spells out the label under the cursor, since a point has room for only the start of a word. It allocates nothing.</summary>
internal sealed class LabelReader
{
    private const int MostCharacters = 120;

    /// <summary>In the smallest font, with the gap.</summary>
    private const int DigitWidth = 4;

    private readonly OpenGame _game;
    private readonly Notices _notices;
    private readonly MarkVisitor _tell;
    private int _point;

    public LabelReader(OpenGame game, Notices notices)
    {
        _game = game;
        _notices = notices;
        _tell = Tell;
    }

    /// <param name="point">A point that wears a label.</param>
    /// <param name="size">The pixels of a point.</param>
    public void Read(int point, int size)
    {
        char[] labels = _game.Diagram.Labels;
        int start = (_game.Diagram.Marks[point] >> Diagram.LabelShift) * Diagram.LabelLength;
        if (labels[start + 1] == 0)
        {
            return;
        }

        int length = labels[start + 2] == 0 ? 2 : Diagram.LabelLength;
        if (labels[start] > '9' || labels[start + 1] > '9' || labels[start + 2] > '9')
        {
            _point = point;
            _game.Markup.Visit(_tell);
        }
        else if ((length * DigitWidth) - 1 > size)
        {
            // A figure's number or a move's needs no notice where it fits on its stone.
            Phrase notice = _notices.Begin();
            for (int index = 0; index < length; index++)
            {
                notice.Add(labels[start + index]);
            }

            _notices.End();
        }
    }

    private void Tell(Property name, int point, ITextSource? label)
    {
        if (point != _point || label == null)
        {
            return;
        }

        Phrase notice = _notices.Begin(MostCharacters + 1);
        label.Position = 0;
        notice.Count = CodePoints.Fill(label, notice.Text, notice.Count, notice.Count + MostCharacters);
        _notices.End();
    }
}
