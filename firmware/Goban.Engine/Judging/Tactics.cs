using System;

namespace Goban.Engine;

/// <summary>Grades each chain by its liberties and by what ladders can do to it, and marks the points that catch or save one.</summary>
internal sealed class Tactics(Position position, Chains chains, Ladder ladder, Effort effort) : Stage
{
    // Grades of health. After Loose come three liberties, four, five or six, and more.
    public const int Lost = 0;
    public const int CanRun = 1;
    public const int CanBeCaught = 2;
    public const int Loose = 3;
    public const int Best = 7;
    public const int Grades = 8;

    private const byte Attack = 1;
    private const byte Rescue = 2;

    public readonly byte[] Health = new byte[Chains.Limit];

    /// <summary>For each point, 1 if the player to move catches a chain there, plus 2 if that player saves one.</summary>
    public readonly byte[] Marks = new byte[Grid.Count];

    private int _next;

    public override void Begin()
    {
        _next = 1;
        Array.Clear(Marks, 0, Grid.Count);
    }

    public override bool Step()
    {
        short[] first = chains.FirstLiberty;
        byte[] health = Health;
        int chain = _next;
        int liberties = 3;
        for (int last = Numbers.Min(chains.Count, chain + 100); chain <= last && liberties > 2; chain++)
        {
            liberties = first[chain + 1] - first[chain];
            health[chain] = (byte)(liberties > 6 ? Best : liberties > 4 ? Best - 1 : liberties > 2 ? liberties + 1 : Read(chain, liberties));
        }

        effort.Spent += 60 + ((chain - _next) * 40);
        return (_next = chain) > chains.Count;
    }

    private int Read(int chain, int liberties)
    {
        if (liberties == 0)
        {
            return Lost;
        }

        int colour = chains.Colours[chain];
        bool isOwn = colour == position.ToPlay;
        int one = chains.Liberties[chains.FirstLiberty[chain]];
        bool canCapture = CanCapture(chain, isOwn && liberties == 1);
        ladder.Hunt(colour);
        if (liberties == 1)
        {
            bool canRun = ladder.Escapes(one);
            Marks[one] |= isOwn ? (canRun ? Rescue : (byte)0) : Attack;
            return canRun || canCapture ? CanRun : Lost;
        }

        int other = chains.Liberties[chains.FirstLiberty[chain] + 1];
        int catching = canCapture ? Grid.None : ladder.Catches(one, other) ? one : ladder.Catches(other, one) ? other : Grid.None;
        if (catching == Grid.None)
        {
            return Loose;
        }

        Marks[catching] |= isOwn ? Rescue : Attack;
        return CanBeCaught;
    }

    private bool CanCapture(int chain, bool marks)
    {
        short[] first = chains.FirstLiberty, at = chains.At, contacts = chains.Contacts;
        int contact = chains.FirstContact[chain];
        int end = chains.FirstContact[chain + 1];
        bool can = false;
        effort.Spent += 150 + ((end - contact) * 26);
        for (; contact < end; contact++)
        {
            int enemy = at[contacts[contact]];
            if (first[enemy + 1] - first[enemy] == 1 && chains.Liberties[first[enemy]] != position.Ko)
            {
                can = true;
                Marks[chains.Liberties[first[enemy]]] |= marks ? Rescue : (byte)0;
            }
        }

        return can;
    }
}
