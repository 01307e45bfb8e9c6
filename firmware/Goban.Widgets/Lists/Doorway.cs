namespace Goban.Widgets;

/// <summary>An item that leads to a screen which must read the card. With spare memory that is done while the selection rests on the item.</summary>
internal sealed class Doorway : Row
{
    private readonly ScreenMaker _make;
    private Screen? _ahead;

    public Doorway(Shell shell, string label, string value, ScreenMaker make)
        : base(label, value, null)
    {
        _make = make;
        Act = () => shell.Push(_ahead != null && _ahead.IsCurrent() ? _ahead : _make());
    }

    /// <returns>False if there is nothing more to do.</returns>
    public bool Prepare() => (_ahead ??= _make()).Prepare();
}
