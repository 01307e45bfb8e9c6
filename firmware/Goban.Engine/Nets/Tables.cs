namespace Goban.Engine;

/// <summary>All that the engine has learned. It is blank until a <see cref="TableLoader"/> has filled it.</summary>
internal sealed class Tables
{
    /// <summary>How many rings differ by more than a turn or a mirror. One that is its own twin in swapped colours counts twice.</summary>
    public const int ShapeCount = 1140;

    /// <summary>Of the 256 values of a ring's low byte, the edges of a board allow only this many.</summary>
    private const int LowByteCount = 121;

    /// <summary>For a ring's low byte, where its part of <see cref="Shapes"/> starts, or 0 if there is no such ring.</summary>
    public readonly int[] ShapeRows = new int[256];

    /// <summary>The shape of each <see cref="Ring"/> as Black sees it. White sees that number with its lowest bit flipped.</summary>
    public readonly short[] Shapes = new short[(LowByteCount + 1) * 256];

    /// <summary>For the first look at a position, and for the further looks that decide which stones are dead.</summary>
    public readonly Net[] GroupNets = [new FastNet(Groups.FeatureCount), new CompactNet(Groups.FeatureCount)];

    public readonly Net[] ChainNets = [new FastNet(Lives.FeatureCount), new CompactNet(Lives.FeatureCount)];

    public readonly FastNet PointNet = new(Territory.FeatureCount);

    /// <summary>Two halves of one net of twice the width.</summary>
    public readonly Net[] MoveNets = [new CompactNet(MoveRater.FeatureCount), new CompactNet(MoveRater.FeatureCount)];

    private int _lastShapeRow;

    /// <summary>The nets in the order of the file.</summary>
    public Net[] Nets => [GroupNets[0], ChainNets[0], GroupNets[1], ChainNets[1], PointNet, MoveNets[0], MoveNets[1]];

    /// <summary>Gives an even number to a ring and all its turns and mirrors, and the next to the same in swapped colours.</summary>
    public void AddShape(int shape, int ring)
    {
        for (int twin = 1; twin >= 0; twin--)
        {
            int straight = (twin == 0 ? ring : Ring.SwapColours(ring)) * 0x10001;
            int mirrored = Ring.Mirror(straight & 0xFFFF) * 0x10001;
            for (int shift = 0; shift < 16; shift += 4)
            {
                Shapes[IndexOf(straight >> shift)] = Shapes[IndexOf(mirrored >> shift)] = (short)(shape + twin);
            }
        }
    }

    /// <summary>Finds a ring in <see cref="Shapes"/>, and makes room for it if need be.</summary>
    public int IndexOf(int ring)
    {
        int row = ShapeRows[ring & 0xFF];
        return (row != 0 ? row : ShapeRows[ring & 0xFF] = _lastShapeRow += 256) + ((ring >> 8) & 0xFF);
    }
}
