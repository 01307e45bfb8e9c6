using System;

namespace Goban.Widgets;

/// <summary>A short list whose items are spelt out in <see cref="Build"/>. It holds them only while it is on top.</summary>
internal abstract class Menu(Shell shell, string title, Acceptor? acceptor = null) : ListScreen(shell, title, acceptor)
{
    private const int Growth = 10;

    private Row[]? _rows;
    private int _count;

    public override int Count
    {
        get
        {
            EnsureBuilt();
            return _count;
        }
    }

    public override Row RowAt(int index)
    {
        EnsureBuilt();
        return _rows![index];
    }

    public override bool Prepare() => (Selected < Count && _rows![Selected] is Doorway doorway && doorway.Prepare()) || base.Prepare();

    public override void Release()
    {
        _rows = null;
        base.Release();
    }

    public void Add(string label, Act act) => Add(label, "", act);

    public void Add(string label, string value, Act? act) => Add(new Row(label, value, act));

    /// <summary>Adds an item that opens a screen which reads the card. Making that screen must do nothing else.</summary>
    public void AddDoorway(string label, string value, ScreenMaker make) => Add(new Doorway(Shell, label, value, make));

    public void Add(Row row)
    {
        if (_count == _rows!.Length)
        {
            var rows = new Row[_count + Growth];
            Array.Copy(_rows, rows, _count);
            _rows = rows;
        }

        _rows[_count++] = row;
    }

    public void AddToggle(string label, bool isOn, Act toggle) => Add(label, isOn ? "Yes" : "No", toggle);

    /// <summary>Within <see cref="Build"/>, moves the item with a label up to a place, if it lies further down.</summary>
    /// <remarks>If there is none, the first that only leads to another list rises instead, so that a press made by habit changes nothing.</remarks>
    protected void Raise(string label, int place)
    {
        int index = _count - 1;
        while (index >= 0 && _rows![index].Label != label)
        {
            index--;
        }

        for (int other = place; index < 0; other++)
        {
            index = other == _count - 1 ? place : _rows![other].Value == Row.LeadsOn ? other : -1;
        }

        for (Row row = _rows![index]; index > place; _rows[--index] = row)
        {
            _rows[index] = _rows[index - 1];
        }
    }

    /// <summary>Adds the items. It is called again after each choice, so their values are always fresh.</summary>
    protected abstract void Build();

    private void EnsureBuilt()
    {
        if (_rows == null)
        {
            _rows = new Row[Growth];
            _count = 0;
            Build();
        }
    }
}
