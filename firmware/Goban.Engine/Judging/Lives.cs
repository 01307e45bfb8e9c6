using System;

namespace Goban.Engine;

/// <summary>Has a net judge whether each chain will live, from its liberties, its group and its neighbours.</summary>
internal sealed class Lives(Position position, Chains chains, Tactics tactics, Zones zones, Groups groups, Tables tables, Effort effort) : Stage
{
    public const int SizeGrades = 6;

    private const int LibertyShapes = 0;
    private const int ByHealthAndSize = LibertyShapes + Tables.ShapeCount;
    private const int ByGroup = ByHealthAndSize + (2 * Tactics.Grades * SizeGrades);
    private const int ByPrey = ByGroup + (2 * 2 * 16 * 4);
    private const int ByRace = ByPrey + (2 * 8 * 9);
    private const int ByFriends = ByRace + (2 * 9 * 4 * 4);
    private const int ByPast = ByFriends + (2 * 9 * 9);
    private const int ByEyes = ByPast + (17 * 4 * 2);
    private const int Enemies = ByEyes + (2 * 5 * 5 * 3);
    public const int FeatureCount = Enemies + (2 * 4 * Tactics.Grades * 4 * 2);

    private const int FixedFeatures = 7;
    private const int MaxEnemies = 6;

    /// <summary>The logit of each chain's point being its owner's at the end of the game.</summary>
    public readonly int[] Life = new int[Chains.Limit];

    /// <summary>From 0 to 3, how likely it is that the next move is on one of the chain's liberties.</summary>
    public readonly byte[] Heat = new byte[Chains.Limit];

    private readonly int[] _former = new int[Chains.Limit];
    private readonly short[] _seenBy = new short[Chains.Limit];
    private readonly int[] _features = new int[FixedFeatures + 6 + MaxEnemies];
    private int _next;

    public static int SizeGrade(int stones) => stones < 4 ? stones - 1 : stones < 7 ? 3 : stones < 12 ? 4 : 5;

    public override void Begin()
    {
        _next = 1;
        Array.Copy(Life, _former, Chains.Limit);
        Array.Clear(_seenBy, 0, Chains.Limit);
    }

    public override bool Step()
    {
        if (_next <= chains.Count)
        {
            Judge(_next++);
        }

        return _next > chains.Count;
    }

    private void Judge(int chain)
    {
        int colour = chains.Colours[chain];
        int moves = colour == position.ToPlay ? 1 : 0;
        int health = tactics.Health[chain];
        int stone = chains.Stones[chains.FirstStone[chain]];
        int group = groups.At[stone];
        int life = groups.Life[group];
        int prey = groups.Prey[group];
        int preyLife = prey == 0 ? 16 : groups.Life[prey];
        int race = prey == 0 ? 0 : Numbers.Clamp(groups.Room[group] - groups.Room[prey] + 4, 0, 8);
        int past = groups.Look == 0 ? 16 : Logit.Grade(_former[chain]);
        int[] features = _features;
        features[0] = ByHealthAndSize + (((moves * Tactics.Grades) + health) * SizeGrades) + SizeGrade(chains.Sizes[chain]);
        features[1] = ByGroup + (((((moves * 2) + (zones.IsDoomed[chain] ? 1 : 0)) * 16) + life) * 4) + groups.Heat[group];
        features[2] = ByPrey + (((moves * 8) + (life >> 1)) * 9) + (preyLife >> 1);
        features[3] = ByRace + (((((moves * 9) + race) * 4) + (life >> 2)) * 4) + (preyLife > 15 ? 3 : preyLife >> 2);
        features[4] = ByFriends + (((moves * 9) + ((groups.Friend[group] + 1) >> 1)) * 9) + ((groups.FirmFriend[group] + 1) >> 1);
        features[5] = ByPast + (((past * 4) + Numbers.Min(position.Places[stone] & 7, 3)) * 2) + (chains.At[position.Last] == chain ? 1 : 0);
        features[6] = ByEyes + (((((moves * 5) + Numbers.Min(groups.HalfEyes[group], 4)) * 5) + (prey == 0 ? 4 : Numbers.Min(groups.HalfEyes[prey], 4))) * 3) + (race / 3);
        int liberties = health < Tactics.CanBeCaught ? 0 : health <= Tactics.Loose ? 1 : Numbers.Min(health - 2, 3);
        int count = health == Tactics.Best ? FixedFeatures : AddEnemies(chain, AddLiberties(chain, FixedFeatures), (moves * 4) + liberties);
        Net net = tables.ChainNets[groups.Look];
        Life[chain] = net.Run(chain, features, count);
        Heat[chain] = (byte)Groups.HeatOf(net.Second);
        effort.Spent += 500 + (count * 60);
    }

    private int AddLiberties(int chain, int count)
    {
        short[] liberties = chains.Liberties, shapes = chains.Shapes;
        int[] features = _features;
        for (int at = chains.FirstLiberty[chain], end = chains.FirstLiberty[chain + 1], view = chains.Colours[chain] - 1; at < end; at++)
        {
            features[count++] = LibertyShapes + (shapes[liberties[at]] ^ view);
        }

        return count;
    }

    private int AddEnemies(int chain, int count, int own)
    {
        short[] chainAt = chains.At, contacts = chains.Contacts, seenBy = _seenBy;
        int at = chains.FirstContact[chain];
        int end = chains.FirstContact[chain + 1];
        effort.Spent += (end - at) * 30;
        for (int full = count + MaxEnemies; at < end && count < full; at++)
        {
            int enemy = chainAt[contacts[at]];
            if (seenBy[enemy] != chain)
            {
                seenBy[enemy] = (short)chain;
                int life = groups.Look != 0 ? Logit.Grade(_former[enemy]) : zones.IsDoomed[enemy] ? 0 : groups.Life[groups.At[contacts[at]]];
                _features[count++] = Enemies + (((((own * Tactics.Grades) + tactics.Health[enemy]) * 4) + (life >> 2)) * 2) + (chains.Sizes[enemy] > 1 ? 1 : 0);
            }
        }

        return count;
    }
}
