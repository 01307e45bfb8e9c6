using Goban.Drawing;
using Goban.Rules;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Keeps a step's words on the board screen, clear of the point to play. Words that do not fit turn their own pages.</summary>
internal sealed class LessonText(BoardScreen view, Shell shell, Notices notices)
{
    /// <summary>Over the board of a small LCD the words take so many lines, which leave about as many rows free.</summary>
    private const int Lines = 4;
    private const int AsideMilliseconds = 1500;
    private const int PageMilliseconds = 4000;

    private string _shown = "";
    private int _target;
    private int _cursor;
    private int _now;
    private int _since;

    /// <summary>The cursor has just moved among the rows that the words may cover, so they wait until it rests.</summary>
    private bool _isAside;

    /// <summary>A page other than the first is showing.</summary>
    private bool _isPaged;

    public string Words { get; private set; } = "";

    /// <summary>Must follow every change, since any press takes away what lies over the board.</summary>
    public void Show(string words, int target)
    {
        Words = words;
        _target = target;
        if (view.Cursor != _cursor)
        {
            _isAside = !view.HasCommentArea && _cursor != Point.None && view.Cursor != target && Point.Y(view.Cursor) >= Lines;
            _cursor = view.Cursor;
            _since = _now;
        }

        Send();
    }

    public void BringBack() => _isAside = false;

    /// <returns>Whether it changed what is shown.</returns>
    public bool Tick(int now)
    {
        if (_now == 0 || shell.Top != null || notices.IsShowing)
        {
            _since = now;
        }

        _now = now;
        if (now - _since < (_isAside ? AsideMilliseconds : PageMilliseconds) || !(_isAside || _isPaged || view.CommentContinues))
        {
            return false;
        }

        _since = now;
        _isPaged = !_isAside && view.CommentContinues;
        if (!_isAside)
        {
            view.TurnCommentPage();
        }

        _isAside = false;
        return true;
    }

    private void Send()
    {
        if (!_isAside && (!view.HasComment || _shown != Words))
        {
            _shown = Words;
            _since = _now;
            _isPaged = false;

            // With no point to spare, the first row keeps the words at the foot.
            view.ShowComment(StringSource.Of(Words), _target == Point.None ? Point.Origin : _target, Lines);
        }
    }
}
