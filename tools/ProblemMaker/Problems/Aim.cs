using Goban.ProblemMaker.Solving;

namespace Goban.ProblemMaker.Problems;

/// <summary>What a problem asks of Black, and the words for how it ends.</summary>
/// <param name="Defender">Whose stones are at stake.</param>
/// <param name="Allowance">The quiet moves of an attack on chains, or 0 for an enclosed group.</param>
internal sealed record Aim(string Statement, Stone Defender, int Allowance, string Success, string Failure)
{
    public const string Seki = "Wrong. It is seki.";

    public static Aim Capture { get; } = new("Black to capture", Stone.White, 1, "White cannot escape.", "White escapes.");

    public static Aim CaptureEither { get; } = new("Black to capture either", Stone.White, 1, "White cannot save both.", "White saves both.");

    public static Aim Save { get; } = new("Black to escape", Stone.Black, 1, "Black is safe.", "Black is caught.");

    public static Aim Race { get; } = new("Black to win the race", Stone.White, 2, "Black wins the race.", "White wins the race.");

    public static Aim Kill { get; } = new("Black to kill", Stone.White, 0, "White is dead.", "White lives.");

    public static Aim Live { get; } = new("Black to live", Stone.Black, 0, "Black lives.", "Black dies.");

    public static Aim[] All { get; } = [Capture, CaptureEither, Save, Race, Kill, Live];

    public bool IsAboutGroup => Allowance == 0;

    public Fate Wanted => Defender == Stone.Black ? Fate.Safe : Fate.Dead;

    public Fate Feared => Defender == Stone.Black ? Fate.Dead : Fate.Safe;

    /// <summary>Says whether a move with this fate could be called neither right nor wrong. Seki is life, but a poor one.</summary>
    public bool IsDoubtful(Fate fate) => fate == Fate.Unclear || (fate == Fate.Seki && Defender == Stone.Black);

    public string Blame(Fate fate) => fate == Fate.Ko ? "Wrong. It is a ko." : fate != Fate.Seki ? $"Wrong. {Failure}" : IsAboutGroup ? Seki : "Wrong. Neither is caught.";
}
