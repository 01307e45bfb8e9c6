using Goban.Game;
using Goban.Rules;
using Goban.Text;

namespace Goban.Drawing;

/// <summary>The whole board screen: board, panel, comment and notice. Changes reach the LCD at the next <see cref="Draw"/>.</summary>
internal sealed class BoardScreen
{
    private const int NoticeCapacity = 200;
    private const int PaneCapacity = 230;
    private const int StripCapacity = 180;
    private const int NoticeLines = 8;
    private const int CommentLines = 3;

    private readonly Diagram _diagram;
    private readonly BoardLayout _layout;
    private readonly Viewport _view;
    private readonly BoardView _board;
    private readonly Panel _panel;
    private readonly CommentPane? _pane;
    private readonly Preparation? _preparation;
    private readonly Strip _strip;
    private readonly Passage _comment;
    private readonly Passage _notice = new(NoticeCapacity);

    /// <summary>What the strip covers on the LCD.</summary>
    private readonly Box _covered = new();
    private int _subject;
    private int _commentLines;
    private bool _stripChanged;
    private bool _commentChanged;
    private bool _isOnScreen;

    public readonly Status Status = new();

    /// <summary>A point of the board, which the view follows, or <see cref="Point.None"/> to hide the cursor.</summary>
    public int Cursor;

    public BoardScreen(Canvas canvas, Diagram diagram)
    {
        BoardLayout layout = _layout = new BoardLayout(canvas.Width, canvas.Height, canvas.Fonts);
        int tileBytes = canvas.Fonts.SpareBytes / 7;
        _diagram = diagram;
        _view = new Viewport(layout.Board, canvas.Theme.Depth);
        _board = new BoardView(canvas, diagram, _view, new Wood(canvas.Theme), tileBytes);
        _panel = new Panel(canvas, layout, Status, _view);
        _strip = new Strip(canvas, layout);
        _comment = new Passage(layout.Comment.Width > 0 ? PaneCapacity : StripCapacity);
        _pane = layout.Comment.Width > 0 ? new CommentPane(canvas, layout.Comment, _comment) : null;
        _preparation = canvas.Fonts.SpareBytes > 0 ? new Preparation(canvas, layout, _board, canvas.Fonts.SpareBytes - tileBytes) : null;
    }

    /// <summary>The comment is not finished, and the next <see cref="Draw"/> adds to it.</summary>
    public bool IsBusy => _pane != null && _pane.IsBusy;

    /// <summary>The comment has a place of its own. Without one it lies over an edge of the board.</summary>
    public bool HasCommentArea => _pane != null;

    public bool HasComment => !_comment.IsEmpty;

    /// <summary>Once the comment is drawn, whether it goes on beyond what is shown.</summary>
    public bool CommentContinues => _comment.Continues;

    /// <summary>Of the panel's place for a heading or the tree, or 0 if it has none.</summary>
    public int ChartWidth => _layout.Chart.Width;

    /// <summary>What stands in the comment's place while there is none, or null if it has no place.</summary>
    public Hints? Hints => _pane?.Hints;

    /// <summary>The least pixels a point, or 0 to have them chosen. It suits any board, so it is what to remember.</summary>
    public int Zoom
    {
        get => _view.Zoom;
        set
        {
            _view.Zoom = value;
            ZoomToBoard();
        }
    }

    public int ZoomLevels => _view.LevelOf(Viewport.MaxCell, _diagram.Width, _diagram.Height);

    /// <summary>From 1, which shows the most, to <see cref="ZoomLevels"/>.</summary>
    public int ZoomLevel
    {
        get => _view.LevelOf(_view.ChooseCell(_diagram.Width, _diagram.Height), _diagram.Width, _diagram.Height);
        set => Zoom = _view.ZoomOf(value, _diagram.Width, _diagram.Height);
    }

    /// <summary>Fills the view with these columns and rows and a line around them, until <see cref="ZoomToBoard"/>.</summary>
    public void ZoomTo(int left, int top, int right, int bottom)
    {
        left -= left > 0 ? 1 : 0;
        top -= top > 0 ? 1 : 0;
        right += right < _diagram.Width - 1 ? 1 : 0;
        bottom += bottom < _diagram.Height - 1 ? 1 : 0;
        _view.Region.Set(left, top, right - left + 1, bottom - top + 1);
        _board.Rearrange();
    }

    public void ZoomToBoard()
    {
        _view.Region.Set(0, 0, 0, 0);
        _board.Rearrange();
    }

    /// <returns>The point nearest to a pixel, or <see cref="Point.None"/> if the pixel is beside the board.</returns>
    public int PointAt(int x, int y) => _view.PointAt(x, y);

    public bool IsOnGrid(int x, int y) => _view.Grid.Meets(x, y, 1, 1);

    public int PointSize => _view.Cell;

    public bool IsInView(int point) => _view.Shows(point);

    /// <summary>Another screen has painted over this one.</summary>
    public void Invalidate() => _isOnScreen = false;

    /// <param name="text">Null for none. It is read as it is shown, so it must stay valid until the next call.</param>
    /// <param name="subject">A point that the comment must not cover, such as the last move; without one, the cursor.</param>
    /// <param name="lines">The most that it takes where it lies over the board.</param>
    public void ShowComment(ITextSource? text, int subject = Point.None, int lines = CommentLines)
    {
        _commentLines = lines;
        _subject = subject;
        if (text != null || !_comment.IsEmpty)
        {
            _comment.Set(text);
            RestartComment();
        }
    }

    /// <summary>Chooses the rows of the <see cref="Hints"/>, or has those drawn that were added since.</summary>
    public void ShowHints(int rows)
    {
        _pane!.Hints.Wanted = rows;
        if (_comment.IsEmpty)
        {
            RestartComment();
        }
    }

    /// <summary>Shows the part of the comment that follows what is shown, or its start again after the end.</summary>
    public void TurnCommentPage()
    {
        _comment.TurnPage();
        RestartComment();
    }

    public void ShowNotice(string text)
    {
        char[] chars = text.ToCharArray();
        ShowNotice(chars, chars.Length);
    }

    public void ShowNotice(char[] text, int count)
    {
        _notice.Set(text, count);
        _stripChanged = true;
    }

    public void ClearNotice()
    {
        _stripChanged |= !_notice.IsEmpty;
        _notice.Set(null);
    }

    /// <summary>Does a slice of the work by which spare memory makes drawing quick. It sends nothing, and may be put off for ever.</summary>
    /// <returns>False if there is none to do now.</returns>
    public bool Prepare(Font menuFont) => _preparation != null && _preparation.Continue(menuFont);

    /// <summary>Sends what has changed.</summary>
    public void Draw()
    {
        if (!_isOnScreen)
        {
            _isOnScreen = true;
            _stripChanged = true;
            _covered.Width = 0;
            _board.Invalidate();
            _panel.Invalidate();
            _pane?.Clear();
            _commentChanged = true;
        }

        bool sent = _board.Draw(Cursor);
        if (!_stripChanged && _covered.Width == 0)
        {
            _panel.Draw(Cursor);
        }
        else if (_pane != null)
        {
            DrawPanelAndNotice(_pane);
        }
        else
        {
            DrawPanelAndStrip(sent);
        }

        // The turn that shows a step leaves the comment to the next, so a held button is not slowed by text.
        if (_pane != null && _pane.IsBusy && !_commentChanged)
        {
            _pane.Continue();
        }

        _commentChanged = false;
    }

    private void RestartComment()
    {
        _pane?.Restart();
        _commentChanged = true;
        _stripChanged |= _pane == null && _notice.IsEmpty;
    }

    /// <summary>Puts the strip where it hides least of the region, unless it would hide a point there.</summary>
    private void PlaceStrip(int spared)
    {
        Box box = _strip.Box;
        Box region = _view.Region;
        int lastRow = region.Bottom < _view.BoardHeight ? region.Bottom - 1 : region.Bottom;
        box.Y = region.Width == 0 ? _strip.TopAvoiding(0, 0) : _strip.TopAvoiding(_view.TopOf(region.Y + 1), _view.TopOf(lastRow));
        int top = _view.TopOf(Point.Y(spared));
        if (_view.Shows(spared) && top < box.Bottom && top + _view.Cell > box.Y)
        {
            box.Y = _strip.TopAvoiding(top, top + _view.Cell);
        }
    }

    private void DrawPanelAndNotice(CommentPane pane)
    {
        Box box = _strip.Box;
        int panelBottom = _layout.Comment.Y;
        if (_stripChanged)
        {
            _strip.MeasureBeside(_notice);
            if (box.Y != _covered.Y)
            {
                pane.CoverFrom(box.Y);
            }

            if (_covered.Width > 0 && _covered.Y < box.Y && _covered.Y < panelBottom)
            {
                _panel.Invalidate();
            }
        }

        bool isSpoilt = _panel.Draw(Cursor) && box.Y < panelBottom;
        if (box.Width > 0 && (_stripChanged || isSpoilt))
        {
            _strip.Draw(_notice, true);
        }

        _covered.Set(box.X, box.Y, box.Width, box.Height);
        _stripChanged = false;
    }

    private void DrawPanelAndStrip(bool boardWasSent)
    {
        bool isNotice = !_notice.IsEmpty;
        Passage passage = isNotice ? _notice : _comment;
        Box box = _strip.Box;
        if (_stripChanged)
        {
            _strip.Measure(passage, isNotice ? NoticeLines : _commentLines);
        }

        PlaceStrip(!isNotice && _view.Shows(_subject) ? _subject : Cursor);
        bool moved = box.X != _covered.X || box.Y != _covered.Y || box.Width != _covered.Width || box.Height != _covered.Height;
        if (moved && _covered.Width > 0)
        {
            _board.Restore(_covered);
            if (_covered.Right > _view.Area.Width)
            {
                _panel.Invalidate();
            }
        }

        bool panelWasSent = _panel.Draw(Cursor);
        bool isSpoilt = (boardWasSent && _board.MayHaveDrawnIn(box)) || (panelWasSent && box.Right > _view.Area.Width);
        if (box.Width > 0 && (_stripChanged || moved || isSpoilt))
        {
            _strip.Draw(passage, isNotice);
        }

        _covered.Set(box.X, box.Y, box.Width, box.Height);
        _stripChanged = false;
    }
}
