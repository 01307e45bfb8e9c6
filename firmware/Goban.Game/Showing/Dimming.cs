using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Greys what DD names and what VW leaves out. Both pass to descendants, so they are drawn only when they change.</summary>
internal sealed class Dimming(SgfDocument document, Position position, Diagram diagram)
{
    /// <summary>Leaves the diagram with the position's dimming and no other markup.</summary>
    public void ClearOtherMarkup()
    {
        // One number for the pair of nodes, which is 0 where there is neither.
        int dimming = position.ViewNode - Node.None + ((position.DimNode - Node.None) * 4099);
        if (!diagram.ClearMarkup(dimming))
        {
            Dim();
            diagram.Dimming = dimming;
        }
    }

    private void Dim()
    {
        if (HasPoints(position.ViewNode, Property.VW))
        {
            for (int y = 0; y < diagram.Height; y++)
            {
                for (int point = Point.At(0, y), end = point + diagram.Width; point < end; point++)
                {
                    diagram.Marks[point] = Diagram.Dimmed;
                }
            }

            DimPoints(false);
        }

        if (HasPoints(position.DimNode, Property.DD))
        {
            DimPoints(true);
        }
    }

    private bool HasPoints(int node, Property name) =>
        node != Node.None && document.Nodes.Read(node).Find(name) && document.Points.Reader.FirstByte() >= 0;

    private void DimPoints(bool dimmed)
    {
        PointReader points = document.Points;
        int values = 0;
        int count = 0;
        int first = 0;
        do
        {
            values++;
            for (points.Begin(); points.Next(); count++)
            {
                first = count == 0 ? points.Point : first;
                DimPoint(points.Point, dimmed);
            }
        }
        while (points.Reader.NextValue());

        // Before FF[4], a view was given by its two corners.
        if (!dimmed && values == 2 && count == 2 && first != SgfPoint.Bad)
        {
            points.SpanTo(first);
            do
            {
                DimPoint(points.Point, false);
            }
            while (points.Next());
        }
    }

    private void DimPoint(int sgfPoint, bool dimmed)
    {
        int point = position.PointOf(sgfPoint);
        if (point != Point.Pass)
        {
            diagram.Dim(point, dimmed);
        }
    }
}
