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
    private int _used;

    /// <summary>Numbers so many moves up to a node, on the points that wear no other mark.</summary>
    public void Paint(int node, int count)
    {
        if (count > Slots)
        {
            RemoveAll(_used);
        }

        int used = count == 0 ? 0 : ShowAll(node, count);
        RemoveAll(_used & ~used);
        _used = used;
    }

    /// <returns>A bit for each slot in use.</returns>
    private int ShowAll(int node, int count)
    {
        // Nine of the ten are as the last step left them, so the loop passes over those on locals.
        int[] shownNodes = _nodes;
        int[] numbers = _numbers;
        ushort[] points = _points;
        ushort[] marks = diagram.Marks;
        Stone[] stones = diagram.Stones;
        PagedInts records = nodes.Records;
        int used = 0;
        for (int number = position.MoveNumber; count-- > 0 && node != Node.Collection; node = records.Get(node + Node.Parent))
        {
            int slot = number % Slots;
            int point = points[slot];
            if (shownNodes[slot] == node && numbers[slot] == number && stones[point] != Stone.None
                && marks[point] >> Diagram.LabelShift == Diagram.MaxLabels + slot)
            {
                used |= 1 << slot;
                number--;
                continue;
            }

            int info = nodes.Info(node);
            int colour = (info & NodeInfo.ColourMask) >> NodeInfo.ColourShift;
            bool isPlain = (info & (NodeInfo.HasSetup | NodeInfo.HasOddMove)) == 0;
            point = position.PointOf(info);
            if (colour != 0 && (int)stones[point] == colour && Show(point, number))
            {
                used |= 1 << slot;
                shownNodes[slot] = isPlain ? node : Node.None;
            }

            number -= colour == 0 ? 0 : 1;
            count = isPlain ? count : 0;
        }

        return used;
    }

    private void RemoveAll(int slots)
    {
        for (int slot = 0; slots != 0; slot++, slots >>= 1)
        {
            if ((slots & 1) != 0)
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
        if (number >= 1000 && at >= 0)
        {
            diagram.Labels[at++] = Diagram.Cut;
        }

        for (int power = number is >= 100 and < 1000 ? 100 : number >= 10 ? 10 : 1; at >= 0 && power > 0; power /= 10)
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
