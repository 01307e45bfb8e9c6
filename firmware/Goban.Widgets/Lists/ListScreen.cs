using Goban.Drawing;
using Goban.Input;

namespace Goban.Widgets;

/// <summary>A list to choose from, of any length: only the rows that show are asked for.</summary>
internal abstract class ListScreen(Shell shell, string title, Acceptor? acceptor = null) : Screen(shell, title, acceptor)
{
    private const int LongList = 30;

    public int Selected;

    // The rows on the LCD, as last painted.
    public int First;
    public int End;

    private ListView? _view;

    public abstract int Count { get; }

    protected virtual string WhenEmpty => "Nothing here";

    /// <summary>Stands in the title bar, before the selection's place in a long list.</summary>
    protected virtual string Hint => "";

    /// <summary>Whether <see cref="RowAtHand"/> gives drafts.</summary>
    public virtual bool HasDrafts => false;

    /// <summary>The room that the rows leave at their right.</summary>
    public virtual int PaneWidth => 0;

    /// <summary>The room that the rows leave beneath them.</summary>
    public virtual int PaneHeight => 0;

    public override bool IsFilling => _view != null && _view.IsFilling;

    /// <summary>What is on the LCD. It is held only while the list is on top.</summary>
    protected ListView View => _view ??= new ListView(this, Shell);

    /// <summary>Returns an item whole, whatever that takes.</summary>
    public abstract Row RowAt(int index);

    /// <summary>Returns an item at once: a <see cref="Draft"/>, if it must be read from the card.</summary>
    public virtual Row RowAtHand(int index) => RowAt(index);

    /// <summary>Does a slice of reading an item that has a draft.</summary>
    /// <returns>Null until it is read.</returns>
    public virtual Row? Read(int index) => RowAt(index);

    /// <summary>Returns what a host shows as an item's second text.</summary>
    public virtual string DetailsOf(Row row) => row.Value == Row.LeadsOn ? "" : row.Value;

    /// <summary>Makes <see cref="Count"/> and <see cref="Selected"/> final, if the items are still being found.</summary>
    public virtual void FindAll()
    {
    }

    /// <summary>Called when the rows have been painted anew.</summary>
    public virtual void SeePage()
    {
    }

    public override void Fill() => View.Fill();

    public override bool Prepare() => HasDrafts && View.ReadAhead();

    public override void Release() => _view = null;

    public override void Handle(Command command)
    {
        int page = End - First > 1 ? End - First - 1 : 1;
        switch (command)
        {
            case Command.Up:
                Move(-Stride());
                break;
            case Command.Down:
                Move(Stride());
                break;
            case Command.Back:
                Move(-page * Stride());
                break;
            case Command.Forward:
                Move(page * Stride());
                break;
            case Command.Left when Shell.Repeats == 0:
                Cancel();
                break;
            case Command.Play or Command.Right when Shell.Repeats == 0 && Selected < Count:
                Choose(Selected);
                break;
        }
    }

    /// <summary>Leaves an item's action in <see cref="Shell.Chosen"/>.</summary>
    public virtual void Choose(int index)
    {
        Selected = index;
        Shell.Chosen = RowAtHand(index).Act;
        Refresh();
    }

    /// <returns>The item that is painted on a row of pixels, or -1.</returns>
    public int IndexAt(int y) => _view == null ? -1 : _view.IndexAt(y);

    /// <summary>Selects the item that has just this label, if there is one.</summary>
    public void StartOn(string label)
    {
        for (int index = 0, count = label == "" ? 0 : Count; index < count; index++)
        {
            if (RowAtHand(index).Label == label)
            {
                Selected = index;
                return;
            }
        }
    }

    /// <summary>Finds an item by its label, without regard to case or a closing question mark.</summary>
    /// <returns>Its index, or -1.</returns>
    public int Find(string label)
    {
        string wanted = Plain(label);
        FindAll();
        for (int index = 0; index < Count; index++)
        {
            if (Plain(RowAt(index).Label) == wanted)
            {
                return index;
            }
        }

        return -1;
    }

    public override void Paint(Canvas canvas, bool all)
    {
        int count = Count;
        Selected = Selected < count ? Selected : count > 0 ? count - 1 : 0;
        string note = all || (count > LongList && View.IsBehind) ? Note(count) : "";
        if (all)
        {
            Shell.PaintTitle(Title, note);
        }
        else if (note != "")
        {
            Shell.PaintTitleBar(Title, note);
        }

        if (count > 0)
        {
            View.Paint(all, count, note.Length);
            return;
        }

        int top = Shell.BodyTop;
        canvas.Text(Shell.Font, WhenEmpty, 0, top, canvas.Width, canvas.Height - top, canvas.Theme.DimText, canvas.Theme.Paper, Align.Centre);
    }

    protected void PaintTitleBar() => Shell.PaintTitleBar(Title, Note(Count));

    /// <summary>Has the rows made and painted again, because what they say may have changed.</summary>
    protected void Refresh()
    {
        Release();
        Shell.Invalidate();
    }

    private static string Plain(string label) => label.Trim().TrimEnd(['?']).ToLower();

    private string Note(int count) => count > LongList ? (Hint + "  " + (Selected + 1).ToString() + "/" + count.ToString()).Trim() : Hint;

    // A held button gathers speed in a long list.
    private int Stride() => Shell.Repeats < 20 || Count < 100 ? 1 : Shell.Repeats < 50 || Count < 2500 ? 10 : 100;

    // A fresh press wraps round at the ends; a held button or a page stops there.
    private void Move(int rows)
    {
        int last = Count - 1;
        int wanted = Selected + rows;
        bool wraps = Shell.Repeats == 0 && rows is 1 or -1;
        if (last >= 0)
        {
            Selected = wanted < 0 ? (wraps ? last : 0) : wanted > last ? (wraps ? 0 : last) : wanted;
        }
    }
}
