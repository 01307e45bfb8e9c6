using Goban.Game;
using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>Letters the computer's three best points, and puts the cursor on the first. The next command ends it, and acts.</summary>
internal sealed class SuggestMode(Diagram diagram, BoardCursor cursor, Computer computer, LongWork longWork, Notices notices) : BoardMode("Suggest")
{
    private readonly int[] _points = new int[3];
    private int _count;

    public override bool HidesComment => true;

    public override int LetteredPoint(int index) => index < _count ? _points[index] : Point.None;

    public override bool Begin()
    {
        if (!computer.Consult(Question.Advice, longWork, notices))
        {
            return false;
        }

        _count = computer.Engine.Suggest(_points);
        notices.Tell(computer.Engine.Move == Point.Pass ? "The computer would pass" : "A is the computer's choice");
        if (_count > 0)
        {
            cursor.Put(_points[0]);
        }

        return _count > 0;
    }

    public override bool Handle(Command command)
    {
        End();
        return false;
    }

    public override void Decorate()
    {
        diagram.ClearMarkup(Diagram.NoDimming);
        for (int index = 0; index < _count; index++)
        {
            diagram.Labels[diagram.AddLabel(_points[index])] = (char)('A' + index);
        }
    }
}
