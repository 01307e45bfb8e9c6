using Goban.Game;
using Goban.Platform;

namespace Goban.Ui;

/// <summary>The numbers that one activity keeps across a power cycle, each under a tag of its choice from 1 and below its <see cref="Activity.Tags"/>.</summary>
internal sealed class ActivityMemory(TaggedNumbers numbers, ActivityKind kind)
{
    public readonly ActivityKind Kind = kind;

    /// <summary>Whether the activity has stored anything, and so is to be resumed.</summary>
    public bool IsUsed => numbers[First] != 0;

    private int First => (int)Kind * ViewState.TagsPerActivity;

    public int this[int tag]
    {
        get => numbers[First + tag];
        set
        {
            numbers[First + tag] = value;
            numbers[First] = 1;
        }
    }

    public void Forget(int tags) => numbers.Remove(First, tags);
}
