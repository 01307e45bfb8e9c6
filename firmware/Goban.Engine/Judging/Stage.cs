namespace Goban.Engine;

/// <summary>A part of the engine's work that is done in steps, each of which adds its cost to the <see cref="Effort"/>.</summary>
internal abstract class Stage
{
    public abstract void Begin();

    /// <returns>True once the stage is done.</returns>
    public abstract bool Step();
}
