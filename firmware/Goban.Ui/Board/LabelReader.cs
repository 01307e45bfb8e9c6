using Goban.Game;
using Goban.Sgf;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Spells out the label under the cursor, since a point has room for only the start of a word. It allocates nothing.</summary>
internal sealed class LabelReader
{
    private const int MostCharacters = 120;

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
    public void Read(int point)
    {
        Diagram diagram = _game.Diagram;
        if (diagram.Labels[((diagram.Marks[point] >> Diagram.LabelShift) * Diagram.LabelLength) + 1] != 0 && diagram.LastingLabelAt(point) < 0)
        {
            _point = point;
            _game.Markup.Visit(_tell);
        }
    }

    private static bool IsShortNumber(ITextSource label)
    {
        int first = CodePoints.ReadShown(label);
        for (int count = 1; count < Diagram.LabelLength; count++)
        {
            CodePoints.ReadShown(label);
        }

        return first <= '9' && CodePoints.ReadShown(label) < 0;
    }

    private void Tell(Property name, int point, ITextSource? label)
    {
        // The numbers of a figure fit on their stones.
        if (point != _point || label == null || IsShortNumber(label))
        {
            return;
        }

        Phrase notice = _notices.Begin(MostCharacters + 1);
        label.Position = 0;
        notice.Count = CodePoints.Fill(label, notice.Text, notice.Count, notice.Count + MostCharacters);
        _notices.End();
    }
}
