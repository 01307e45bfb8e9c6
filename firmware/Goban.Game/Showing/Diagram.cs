using System;
using Goban.Rules;

namespace Goban.Game;

/// <summary>
/// All that is to be drawn on the board, and which points changed since it was last drawn. The game writes it and the
/// renderer reads it. Members are fields because both do so on every step.
/// </summary>
internal sealed class Diagram(Stone[] stones)
{
    /// <summary>The bits of <see cref="Marks"/> that hold a <see cref="Mark"/>.</summary>
    public const int MarkMask = 0x0F;

    /// <summary>Set in <see cref="Marks"/> for a point that is greyed: by DD, outside VW, or as a dead stone.</summary>
    public const int Dimmed = 0x10;

    /// <summary>The bits of <see cref="Marks"/> from here up number the point's label.</summary>
    public const int LabelShift = 5;

    /// <summary>The characters kept of a label, which are as many as fit on a point.</summary>
    public const int LabelLength = 3;

    /// <summary>Stands first or last in a label for the characters that were not kept.</summary>
    public const char Cut = '…';

    public const int MaxLabels = 361;

    /// <summary>Labels beyond <see cref="MaxLabels"/>, which stay until they are removed or another mark takes their point.</summary>
    public const int LastingLabels = 10;
    public const int MaxLines = 32;
    public const int NoDimming = 0;
    private const int UnnamedDimming = -1;
    private const int MaxChanged = 128;

    public readonly Stone[] Stones = stones;
    public readonly ushort[] Marks = new ushort[Point.Count];

    /// <summary><see cref="LabelLength"/> characters for each label, padded with NUL.</summary>
    public readonly char[] Labels = new char[(MaxLabels + LastingLabels) * LabelLength];

    /// <summary>Three numbers a line: its first point, its last point, and 1 if an arrow head is on the last.</summary>
    public readonly ushort[] Lines = new ushort[MaxLines * 3];

    /// <summary>The points to draw again, unless <see cref="AllChanged"/>. One may be listed twice.</summary>
    public readonly ushort[] Changed = new ushort[MaxChanged];

    public int Width;
    public int Height;
    public int LineCount;
    public int ChangedCount;

    /// <summary>Any point, or the board's size, may have changed.</summary>
    public bool AllChanged;

    /// <summary>Names the dimming that is there, for <see cref="ClearMarkup(int)"/>.</summary>
    public int Dimming;

    /// <summary>The points that wear a mark, so that clearing need not sweep the board.</summary>
    private readonly ushort[] _marked = new ushort[MaxChanged];
    private int _markedCount;
    private int _labelCount;

    public void Touch(int point)
    {
        int count = ChangedCount;
        if (count == MaxChanged)
        {
            AllChanged = true;
            return;
        }

        Changed[count] = (ushort)point;
        ChangedCount = count + 1;
    }

    /// <summary>The renderer calls this once the LCD is up to date.</summary>
    public void Drawn()
    {
        ChangedCount = 0;
        AllChanged = false;
    }

    public Mark MarkAt(int point) => (Mark)(Marks[point] & MarkMask);

    public void SetMark(int point, Mark mark) => Set(point, (Marks[point] & Dimmed) | (int)mark);

    public void Dim(int point, bool dimmed = true)
    {
        Marks[point] = (ushort)(dimmed ? Marks[point] | Dimmed : Marks[point] & ~Dimmed);
        Dimming = UnnamedDimming;
        Touch(point);
    }

    /// <summary>Gives a point an empty label.</summary>
    /// <returns>Where in <see cref="Labels"/> to write its characters, or -1 if there is no room.</returns>
    public int AddLabel(int point)
    {
        if (_labelCount == MaxLabels)
        {
            return -1;
        }

        int at = _labelCount * LabelLength;
        Array.Clear(Labels, at, LabelLength);
        Set(point, (Marks[point] & Dimmed) | (int)Mark.Label | (_labelCount++ << LabelShift));
        return at;
    }

    /// <returns>Which lasting label a point wears, or a negative number.</returns>
    public int LastingLabelAt(int point) => (Marks[point] >> LabelShift) - MaxLabels;

    /// <summary>Gives a point that has no other mark an empty lasting label.</summary>
    /// <returns>Where in <see cref="Labels"/> to write its characters.</returns>
    public int SetLastingLabel(int point, int slot)
    {
        int at = (MaxLabels + slot) * LabelLength;
        Array.Clear(Labels, at, LabelLength);
        Marks[point] = (ushort)((Marks[point] & Dimmed) | (int)Mark.Label | ((MaxLabels + slot) << LabelShift));
        Touch(point);
        return at;
    }

    public void RemoveLastingLabel(int point)
    {
        Marks[point] &= Dimmed;
        Touch(point);
    }

    public void AddLine(int from, int to, bool isArrow)
    {
        if (LineCount < MaxLines)
        {
            int at = LineCount++ * 3;
            Lines[at] = (ushort)from;
            Lines[at + 1] = (ushort)to;
            Lines[at + 2] = (ushort)(isArrow ? 1 : 0);
            AllChanged = true;
        }
    }

    /// <summary>Removes every mark, label, line and dimming, lasting labels too.</summary>
    public void ClearMarkup()
    {
        Dimming = UnnamedDimming;
        ClearMarkup(NoDimming);
    }

    /// <summary>Clears the markup, but keeps dimming that is wanted again, since it can cover most of the board.</summary>
    /// <param name="dimming">Any number that names the dimming wanted next.</param>
    /// <returns>True if that dimming is there already.</returns>
    public bool ClearMarkup(int dimming)
    {
        bool keepsDimming = dimming == Dimming;
        if (!keepsDimming || _markedCount > MaxChanged || LineCount > 0)
        {
            Array.Clear(Marks, 0, Point.Count);
            AllChanged = true;
            Dimming = NoDimming;
            keepsDimming = dimming == NoDimming;
        }
        else
        {
            for (int i = _markedCount - 1; i >= 0; i--)
            {
                int point = _marked[i];
                Marks[point] &= Dimmed;
                Touch(point);
            }
        }

        _markedCount = 0;
        _labelCount = 0;
        LineCount = 0;
        return keepsDimming;
    }

    private void Set(int point, int value)
    {
        int old = Marks[point];
        if (((old & MarkMask) == 0 || old >= MaxLabels << LabelShift) && _markedCount++ < MaxChanged)
        {
            _marked[_markedCount - 1] = (ushort)point;
        }

        Marks[point] = (ushort)value;
        Touch(point);
    }
}
