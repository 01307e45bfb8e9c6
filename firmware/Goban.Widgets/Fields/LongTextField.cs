using Goban.Platform;
using Goban.Text;

namespace Goban.Widgets;

/// <summary>
/// Edits a text of any length through a window. What was changed in the window is written back whenever the window
/// moves, and all that lies outside it is never touched.
/// </summary>
internal abstract class LongTextField(Shell shell, string title, Acceptor replaceAll) : TextField(shell, title, Capacity, replaceAll)
{
    private const int Capacity = 440;
    private const int Loaded = 320;
    private const int Scrap = 80;
    private const int WordLength = 30;
    private const int FarthestEnd = 8000;

    private readonly Trail _trail = new();
    private int _from;
    private int _to;
    private int _end;

    // Once the window has moved, the box no longer holds all that was typed.
    private bool _hasMoved;

    protected override string Note => _to == _end ? "" : (_to / ((_end / 100) + 1)).ToString() + "%";

    public override void Interrupt() => WriteBack();

    /// <summary>Returns the text as it now is.</summary>
    protected abstract ITextSource Open();

    /// <summary>Replaces the text between two positions.</summary>
    /// <returns>The position at which the new text starts, or -1, having said why, if nothing was written.</returns>
    protected abstract int Replace(int from, int to, char[] text, int count);

    /// <summary>Takes back every call of <see cref="Replace"/>.</summary>
    protected abstract void Revert();

    /// <summary>Closes the field, whose window has been written back for the last time.</summary>
    protected abstract void Accepted();

    /// <summary>Puts the caret at the end, where people mostly write, or at the start if the end is too far to read to.</summary>
    /// <param name="place">Tells this text from others, for its draft.</param>
    protected void Begin(int place)
    {
        Load(0, int.MaxValue);
        if (_end <= FarthestEnd)
        {
            LoadLastBefore(_end);
        }

        _hasMoved = false;
        FindDraft(place, true);
    }

    protected override void Accept()
    {
        if (WriteBack())
        {
            ForgetDraft();
            Accepted();
        }
    }

    // The refused text was to replace all of the old, so the window now stands for that.
    protected override void Refused(string text)
    {
        base.Refused(text);
        _trail.TakeBefore(0);
        _from = 0;
        _to = _end = Open().End;
    }

    // Such work is written and then taken back, so that Redo has it.
    protected override bool KeepDraft()
    {
        try
        {
            return _hasMoved ? WriteBack() : base.KeepDraft();
        }
        catch (CardException)
        {
            return false;
        }
    }

    protected override void Drop()
    {
        Revert();
        Shell.Pop();
    }

    protected override bool TurnPage(int direction)
    {
        if ((direction > 0 ? _to == _end : _from == 0) || !WriteBack())
        {
            return false;
        }

        if (direction > 0)
        {
            Advance(Box.Length);
            Box.Caret = 0;
            return true;
        }

        int limit = _from;
        Load(_trail.TakeBefore(limit), limit);
        LoadLastBefore(limit);
        return true;
    }

    protected override bool MakeRoom()
    {
        if (!WriteBack())
        {
            return false;
        }

        int skipped = Box.Caret > Loaded / 2 ? Box.Caret - (Loaded / 2) : 0;
        skipped -= skipped > 0 && CodePoints.IsLow(Box.Text[skipped]) ? 1 : 0;
        Advance(skipped);
        Box.Caret -= skipped;
        return true;
    }

    private bool WriteBack()
    {
        int from = IsEdited ? Replace(_from, _to, Box.Text, Box.Length) : _from;
        if (from < 0)
        {
            return false;
        }

        if (from != _from)
        {
            // The text was encoded anew, and the positions on the trail mean nothing now.
            _trail.TakeBefore(0);
            _from = from;
        }

        IsEdited = false;
        return true;
    }

    private void LoadLastBefore(int limit)
    {
        while (_to < limit)
        {
            if (limit - _to < Scrap)
            {
                // A few characters alone would show nothing of what they belong to, so they join this window.
                Load(_from, limit, Loaded + Scrap + WordLength);
                break;
            }

            _trail.Add(_from);
            Load(_to, limit);
        }

        Box.Caret = Box.Length;
    }

    private void Advance(int characters)
    {
        ITextSource text = Open();
        text.Position = _from;
        CodePoints.Skip(text, characters);
        if (text.Position > _from)
        {
            _trail.Add(_from);
        }

        Load(text.Position, int.MaxValue);
    }

    // A window ends after a space where it can, so that no word is seen in halves.
    private void Load(int from, int limit, int most = Loaded)
    {
        ITextSource text = Open();
        text.Position = _from = from;
        _hasMoved = true;
        int length = 0;
        int next;
        while (length < most && text.Position < limit && (next = text.Read()) >= 0)
        {
            length = CodePoints.Put(next, Box.Text, length);
            if (next <= ' ' && length > most - WordLength)
            {
                break;
            }
        }

        Box.Length = length;
        _to = text.Position;
        _end = text.End;
        Shell.Invalidate();
    }
}
