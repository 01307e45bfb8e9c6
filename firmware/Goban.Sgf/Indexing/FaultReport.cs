using System;

namespace Goban.Sgf;

/// <summary>The first fault found in a file, and the counting of lines up to it, which is done in slices.</summary>
internal sealed class FaultReport(SgfText text)
{
    private const int LinesPerSlice = 200;

    private object? _lineEnd;
    private int _counted;
    private bool _told;

    public Fault Kind { get; private set; }

    public int Address { get; private set; }

    /// <summary>From 1. It is right once <see cref="CountLines"/> has returned true.</summary>
    public int Line { get; private set; }

    public bool IsPending => Kind != Fault.None && !_told;

    public void Reset()
    {
        Kind = Fault.None;
        _told = false;
    }

    public void Note(Fault kind, int address)
    {
        if (Kind == Fault.None && address < SgfText.JournalAddress)
        {
            Kind = kind;
            Address = address;
            Line = 1;
            _counted = 0;
            _lineEnd = null;
        }
    }

    /// <returns>True when the line is known. The fault is then no longer pending.</returns>
    public bool CountLines()
    {
        _lineEnd ??= FindLineEnd();
        for (int step = 0; step < LinesPerSlice && _counted < Address; step++)
        {
            int at = text.Locate(_counted);
            int count = text.Limit - at < Address - _counted ? text.Limit - at : Address - _counted;
            int found = Array.IndexOf(text.Window, _lineEnd, at, count);
            _counted += found < 0 ? count : found + 1 - at;
            Line += found < 0 ? 0 : 1;
            step += found < 0 ? 10 : 0;
        }

        return _told = _counted >= Address;
    }

    // Only old Macintosh files end their lines without a line feed.
    private object FindLineEnd()
    {
        object lineFeed = (byte)'\n';
        object carriageReturn = (byte)'\r';
        int at = text.Locate(0);
        int count = text.Limit - at;
        bool isMacintosh = Array.IndexOf(text.Window, lineFeed, at, count) < 0 && Array.IndexOf(text.Window, carriageReturn, at, count) >= 0;
        return isMacintosh ? carriageReturn : lineFeed;
    }
}
