using Goban.Drawing;
using Goban.Platform;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>
/// What the player is being told. Notices that come between two keys show together. The next key takes them away, and
/// still acts; one that is read at a glance also goes by itself.
/// </summary>
internal sealed class Notices(IClock clock, BoardScreen view, Shell shell)
{
    private const int Capacity = 200;
    private const int GlanceLength = 28;
    private const int GlanceMilliseconds = 2000;

    public bool IsShowing;
    public bool HasChanged;

    private readonly Phrase _text = new(Capacity);
    private int _start;
    private int _since;
    private string? _last;

    public event NoticeHandler? Noticed;

    public string Text => _text.ToString();

    public void Tell(string? notice)
    {
        // A fault that is met twice before the next key is told once.
        if (notice != null && notice != _last)
        {
            _last = notice;
            Begin(notice.Length).Add(notice);
            Show();
            Noticed?.Invoke(notice);
        }
    }

    /// <summary>Starts a notice that is put together without allocating. <see cref="End"/> follows.</summary>
    public Phrase Begin(int length = GlanceLength)
    {
        if (_text.Count + length >= Capacity)
        {
            _text.Count = 0;
        }
        else if (_text.Count > 0)
        {
            _text.Add('\n');
        }

        _start = _text.Count;
        return _text;
    }

    public void End()
    {
        Show();
        Noticed?.Invoke(new string(_text.Text, _start, _text.Count - _start));
    }

    public void Clear()
    {
        _text.Count = 0;
        _last = null;
        IsShowing = false;
        HasChanged = true;
    }

    /// <summary>Makes way for the player's next step. A comment that lies over the board goes as a notice does, unless one was hiding it.</summary>
    public void GiveWay()
    {
        if (IsShowing)
        {
            Clear();
        }
        else if (!view.HasCommentArea && shell.Top == null)
        {
            view.ShowComment(null);
        }
    }

    public bool HasExpired(int now) => _text.Count <= GlanceLength && now - _since >= GlanceMilliseconds;

    /// <summary>Hands the notice to the board and to the screens over it.</summary>
    public void Publish()
    {
        HasChanged = false;
        if (IsShowing)
        {
            view.ShowNotice(_text.Text, _text.Count);
        }
        else
        {
            view.ClearNotice();
        }

        shell.SetNotice(IsShowing && shell.Top != null ? Text : null);
    }

    private void Show()
    {
        IsShowing = HasChanged = true;
        _since = clock.Milliseconds;
    }
}
