using Goban.Engine;
using Goban.Simulator.Hardware;

namespace Goban.Trainer.Learning;

/// <summary>The nets that learn, and the engine's <see cref="Tables"/> that are rounded from them.</summary>
internal sealed class Model
{
    private readonly ushort[] _rings = [.. DistinctRings()];
    private readonly Dictionary<Net, FloatNet> _nets = [];

    public Model(Random random)
    {
        for (int pair = 0; pair < _rings.Length; pair++)
        {
            Tables.AddShape(2 * pair, _rings[pair]);
        }

        Array.ForEach(Tables.Nets, net => _nets[net] = new FloatNet(net.Rows, random));
        Publish();
    }

    public Tables Tables { get; } = new();

    public IEnumerable<FloatNet> Nets => Tables.Nets.Select(net => _nets[net]);

    public FloatNet this[Net net] => _nets[net];

    /// <summary>Lets the engine use what has been learned.</summary>
    public void Publish()
    {
        foreach (var (net, learner) in _nets)
        {
            learner.Settle();
            net.Load(learner.ToBytes(), 0, net.Rows);
        }
    }

    /// <summary>Makes the <see cref="TableFile"/>.</summary>
    public byte[] ToFile()
    {
        byte[] body = [.. _rings.SelectMany(BitConverter.GetBytes), .. Nets.SelectMany(net => net.ToBytes())];
        int[] header = [TableFile.Magic, TableFile.Version, TableFile.HeaderBytes + body.Length, new Checksum().Crc32(0, body, 0, body.Length)];
        return [.. header.SelectMany(BitConverter.GetBytes), .. body];
    }

    private static IEnumerable<ushort> DistinctRings()
    {
        var seen = new Tables();
        int[] edges = [0, Ring.TopEdge, Ring.TopEdge | Ring.RightEdge];
        for (int ring = 0; ring < Ring.Count; ring++)
        {
            if (edges.Contains((ring & (ring >> 1) & 0x5555) * 3) && seen.Shapes[seen.IndexOf(ring)] == 0)
            {
                seen.AddShape(2, ring);
                yield return (ushort)ring;
            }
        }
    }
}
