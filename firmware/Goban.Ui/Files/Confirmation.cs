using Goban.Widgets;

namespace Goban.Ui;

/// <summary>Asks once before something that cannot be taken back. It starts on No, so that a double press does no harm.</summary>
/// <param name="consequence">Stands beside Yes.</param>
internal sealed class Confirmation(Shell shell, string question, string consequence, Act act) : Menu(shell, question)
{
    protected override void Build()
    {
        Add("No", Shell.Pop);
        Add("Yes", consequence, () =>
        {
            Shell.Pop();
            act();
        });
    }
}
