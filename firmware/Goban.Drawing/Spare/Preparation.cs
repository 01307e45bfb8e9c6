using Goban.Text;

namespace Goban.Drawing;

/// <summary>
/// Spends spare memory on ready-made glyphs, swatches and tiles and on a copy of the board, a slice at a time while the
/// device is idle. What does not fit is left out, and is drawn as on a lean host.
/// </summary>
internal sealed class Preparation
{
    private readonly Canvas _canvas;
    private readonly BoardLayout _layout;
    private readonly BoardView _board;
    private readonly bool _keepsCopy;
    private ReadyGlyphs? _newest;
    private Swatch? _newestSwatch;
    private int _bytesLeft;
    private int _step;

    public Preparation(Canvas canvas, BoardLayout layout, BoardView board, int bytes)
    {
        _canvas = canvas;
        _layout = layout;
        _board = board;
        _bytesLeft = bytes;
        _keepsCopy = Spend(2 * layout.Board.Width * layout.Board.Height);
    }

    /// <returns>False if there is nothing to do now.</returns>
    public bool Continue(Font menuFont) => (_newest != null && _newest.MakeMore(_canvas)) || BeginNext(menuFont) || _board.Prepare(_keepsCopy);

    // They are looked for in this order, and what comes last is left out if memory runs short.
    private bool BeginNext(Font menuFont)
    {
        Theme theme = _canvas.Theme;
        switch (_step++)
        {
            case 0:
                return AddGlyphs(menuFont, theme.Text, theme.Paper);
            case 1:
                return AddGlyphs(menuFont, theme.DimText, theme.Paper);
            case 2:
                return AddGlyphs(menuFont, theme.SelectionText, theme.Selection);
            case 3:
                return AddGlyphs(menuFont, theme.TitleText, theme.Title);
            case 4:
                return AddGlyphs(_layout.Font, theme.Text, theme.Panel);
            case 5:
                return AddGlyphs(_layout.MoveFont, theme.Text, theme.Panel, '0', '9');
            case 6:
                return AddGlyphs(_layout.Font, theme.Text, theme.Paper);
            case 7:
                return AddGlyphs(_layout.Font, theme.DimText, theme.Paper);
            case 8:
                AddSwatch(theme.Panel, Swatch.ForLines);
                AddSwatch(theme.Paper, Swatch.ForRows);
                AddSwatch(theme.Selection, Swatch.ForRows);
                AddSwatch(theme.Title, Swatch.ForRows);
                AddSwatch(theme.Border, Swatch.ForLines);
                AddSwatch(theme.Raised, Swatch.ForLines);
                AddSwatch(theme.DimText, Swatch.ForLines);
                return true;
            case 9:
                return AddGlyphs(_layout.Font, theme.Accent, theme.Panel);
            default:
                _step--;
                return false;
        }
    }

    private void AddSwatch(ushort colour, int size)
    {
        if (_canvas.SwatchOf(colour) == null && Spend(2 * size))
        {
            var swatch = new Swatch(colour, size);
            _canvas.Swatches ??= swatch;
            _newestSwatch?.Next = swatch;
            _newestSwatch = swatch;
        }
    }

    private bool AddGlyphs(Font font, ushort colour, ushort paper, char first = ' ', char last = '~')
    {
        if (_canvas.GlyphsOf(font, colour, paper) == null && Spend(ReadyGlyphs.Bytes(font, first, last)))
        {
            var glyphs = new ReadyGlyphs(font, colour, paper, first, last);
            _canvas.Glyphs ??= glyphs;
            _newest?.Next = glyphs;
            _newest = glyphs;
        }

        return true;
    }

    private bool Spend(int wanted)
    {
        bool fits = wanted <= _bytesLeft;
        _bytesLeft -= fits ? wanted : 0;
        return fits;
    }
}
