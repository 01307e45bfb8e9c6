using Goban.Engine;
using Goban.Game;
using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>Shades what each side is likely to own, and says who leads. It lasts until the next command.</summary>
internal sealed class EstimateMode(Diagram diagram, Computer computer, LongWork longWork, Notices notices) : BoardMode("Estimate")
{
    /// <summary>A point is shaded from a chance of about 65%.</summary>
    private const int Likely = Opponent.Sure * 3 / 10;

    public override bool HidesComment => true;

    public override string Score => Scoring.ResultOf(computer.Engine.Lead);

    public override bool IsDead(int point) => diagram.Stones[point] != Stone.None && OwnerOf(point) == (Stone)(Stone.Edge - diagram.Stones[point]);

    public override bool Begin()
    {
        if (!computer.Consult(Question.Ownership, longWork, notices))
        {
            return false;
        }

        int lead = computer.Engine.Lead;
        notices.Tell(lead == 0 ? "About even" : (lead > 0 ? "Black" : "White") + " leads by about " + Scoring.Format(lead > 0 ? lead : -lead));
        return true;
    }

    // A stone put down on the shading would be an accident.
    public override bool Handle(Command command)
    {
        End();
        return command == Command.Play;
    }

    public override void Decorate()
    {
        diagram.ClearMarkup(Diagram.NoDimming);
        for (int y = 0; y < diagram.Height; y++)
        {
            for (int point = Point.At(0, y), end = point + diagram.Width; point < end; point++)
            {
                Stone owner = OwnerOf(point);
                if (owner != Stone.None && owner != diagram.Stones[point])
                {
                    diagram.SetMark(point, owner == Stone.Black ? Mark.BlackTerritory : Mark.WhiteTerritory);
                    diagram.Dim(point, diagram.Stones[point] != Stone.None);
                }
            }
        }
    }

    private Stone OwnerOf(int point)
    {
        int owner = computer.Engine.Owner(point);
        return owner >= Likely ? Stone.Black : owner <= -Likely ? Stone.White : Stone.None;
    }
}
