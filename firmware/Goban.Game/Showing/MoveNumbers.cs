using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>
/// Numbers the stones of the latest moves. The last ten labels outlast a step, each in the slot of its number's last digit,
/// so that a step draws only the number that comes and the one that goes.
/// </summary>
internal sealed class MoveNumbers(NodePool nodes, Position position, Diagram diagram)
{
    private const int Slots = Diagram.LastingLabels;

    private readonly ushort[] _points = new ushort[Slots];
    private readonly int[] _numbers = new int[Slots];
    private readonly int[] _nodes = new int[Slots];
    private bool _areShown;

    /// <summary>Numbers so many moves up to a node, on the points that wear no other mark.</summary>
    public void Paint(int node, int count)
    {
        if (count == 0 && !_areShown)
        {
            return;
        }

        _areShown = count > 0;
        int number = position.MoveNumber;
        int unused = (1 << Slots) - 1;
        for (int slot = 0; slot < Slots && count > Slots; slot++)
        {
            Remove(slot);
        }

        for (; count > 0 && node != Node.Collection; count--, node = nodes.Records.Get(node + Node.Parent))
        {
            // Nine of the ten are as the last step left them.
            int slot = number % Slots;
            if (_nodes[slot] == node && _numbers[slot] == number && diagram.LastingLabelAt(_points[slot]) == slot && diagram.Stones[_points[slot]] != Stone.None)
            {
                unused &= ~(1 << slot);
                number--;
                continue;
            }

            int info = nodes.Info(node);
            bool isPlain = (info & (NodeInfo.HasSetup | NodeInfo.HasOddMove)) == 0;
            int colour = (info & NodeInfo.ColourMask) >> NodeInfo.ColourShift;
            if (colour != 0)
            {
                int point = position.PointOf(info);
                if ((int)diagram.Stones[point] == colour && Show(point, number))
                {
                    unused &= ~(1 << slot);
                    _nodes[slot] = isPlain ? node : Node.None;
                }

                number--;
            }

            count = isPlain ? count : 0;
        }

        for (int slot = 0; unused != 0; slot++, unused >>= 1)
        {
            if ((unused & 1) != 0)
            {
                Remove(slot);
            }
        }
    }

    /// <returns>Whether the number now has its slot.</returns>
    private bool Show(int point, int number)
    {
        if (number <= position.MoveNumber - Slots)
        {
            Write(diagram.MarkAt(point) == Mark.None ? diagram.AddLabel(point) : -1, number);
            return false;
        }

        int slot = number % Slots;
        int worn = diagram.LastingLabelAt(point);
        if (worn == slot && _numbers[slot] == number)
        {
            return true;
        }

        // In a ko the same point was played twice, and the later move counts.
        if (worn < 0 ? diagram.MarkAt(point) != Mark.None : _numbers[worn] > number && _numbers[worn] <= position.MoveNumber)
        {
            return false;
        }

        Remove(slot);
        _points[slot] = (ushort)point;
        _numbers[slot] = number;
        Write(diagram.SetLastingLabel(point, slot), number);
        return true;
    }

    private void Write(int at, int number)
    {
        number %= 1000;
        for (int power = number >= 100 ? 100 : number >= 10 ? 10 : 1; at >= 0 && power > 0; power /= 10)
        {
            diagram.Labels[at++] = (char)('0' + (number / power % 10));
        }
    }

    private void Remove(int slot)
    {
        if (diagram.LastingLabelAt(_points[slot]) == slot)
        {
            diagram.RemoveLastingLabel(_points[slot]);
        }
    }
}
