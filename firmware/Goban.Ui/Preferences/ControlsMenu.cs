using Goban.Input;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Leads to the bindings of each kind of screen.</summary>
internal sealed class ControlsMenu(Shell shell, ButtonMapper mapper) : Menu(shell, "Controls")
{
    protected override void Build()
    {
        AddContext("On the Board", InputContext.Board);
        if (mapper.Gesture(InputContext.Board, Command.SwitchTreeMode) != null)
        {
            AddContext("In Tree Mode", InputContext.Tree);
        }

        AddContext("In Menus", InputContext.Menu);
        AddContext("On the Keyboard", InputContext.Text);
    }

    private void AddContext(string label, InputContext context)
    {
        // The board has the most bindings, and sorting them would make the press that shows them slow.
        Binding[]? ready = context == InputContext.Board ? mapper.Bindings(context) : null;
        Add(label, Row.LeadsOn, () => Shell.Push(new BindingList(Shell, label, ready ?? mapper.Bindings(context))));
    }

    private sealed class BindingList(Shell shell, string title, Binding[] bindings) : ListScreen(shell, title)
    {
        public override int Count => bindings.Length;

        public override Row RowAt(int index) => new(bindings[index].Label, bindings[index].Gesture, null);
    }
}
