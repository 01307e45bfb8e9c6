using System;

namespace Goban.Input;

/// <summary>Packed <see cref="Rule"/>s by the button that is pressed, so that a press looks at only a few.</summary>
internal sealed class RuleTable(int buttonCount)
{
    /// <summary>Null for a button without rules.</summary>
    public readonly int[]?[] ByButton = new int[buttonCount][];

    /// <summary>For each context, the buttons that are held first in some chord.</summary>
    public readonly int[] Modifiers = new int[4];

    /// <summary>By command. A menu asks for ten of these at once.</summary>
    private int[]? _easiestOnBoard;
    private int _count;

    /// <summary>Adds a rule, which takes its gesture from earlier rules in its own contexts.</summary>
    public void Add(int rule)
    {
        int button = Rule.Button(rule);
        int[] old = ByButton[button] ?? new int[0];
        var rules = new int[old.Length + 1];
        for (int i = 0; i < old.Length; i++)
        {
            rules[i] = ((old[i] ^ rule) & Rule.Gesture) == 0 ? old[i] & ~(rule & Rule.AllContexts) : old[i];
        }

        rules[old.Length] = (rule & Rule.CommandMask) == 0 ? 0 : rule;
        ByButton[button] = rules;
        _easiestOnBoard = null;
        _count++;
    }

    /// <summary>Works out <see cref="Modifiers"/>, once every rule is added.</summary>
    public void Finish()
    {
        foreach (int rule in All())
        {
            int held = Rule.Held(rule);
            for (int context = 0; held >= 0 && context < Modifiers.Length; context++)
            {
                Modifiers[context] |= ((rule >> (Rule.ContextShift + context)) & 1) << held;
            }
        }
    }

    /// <summary>Returns an unfinished table with the same rules.</summary>
    public RuleTable Copy()
    {
        var copy = new RuleTable(ByButton.Length) { _count = _count };
        Array.Copy(ByButton, copy.ByButton, ByButton.Length);
        return copy;
    }

    /// <summary>Returns every rule, by button. Some may hold in no context any more.</summary>
    public int[] All()
    {
        var all = new int[_count];
        int count = 0;
        foreach (int[]? rules in ByButton)
        {
            if (rules != null)
            {
                Array.Copy(rules, 0, all, count, rules.Length);
                count += rules.Length;
            }
        }

        return all;
    }

    /// <returns>The rule that gives a command, a single button before a chord; or 0 if there is none.</returns>
    public int Find(InputContext context, Command command) =>
        (context == InputContext.Board ? _easiestOnBoard ??= Easiest(context) : Easiest(context))[(int)command];

    private int[] Easiest(InputContext context)
    {
        var easiest = new int[Commands.Count];
        int wanted = Rule.In(context);
        foreach (int rule in All())
        {
            int command = rule & Rule.CommandMask;
            if ((rule & wanted) != 0 && (easiest[command] == 0 || Effort(rule) < Effort(easiest[command])))
            {
                easiest[command] = rule;
            }
        }

        return easiest;
    }

    private static int Effort(int rule) => Rule.Held(rule) >= 0 ? 2 : (rule & Rule.Long) != 0 ? 1 : 0;
}
