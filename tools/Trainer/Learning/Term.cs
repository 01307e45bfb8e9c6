namespace Goban.Trainer.Learning;

/// <summary>A part of the training: a number of rounds that are alike, but for a learning rate that falls evenly.</summary>
/// <param name="Given">How many of the given games a round studies.</param>
/// <param name="Played">How many new games a round plays and studies, by the size of the board. Size 0 is any from 5 to 12.</param>
/// <param name="Effort">What a move of those games may cost on 9x9. Without any there is no search.</param>
/// <param name="Replayed">How many earlier games of the engine a round studies again.</param>
/// <param name="Endings">How many final positions a round studies, to learn which stones are dead.</param>
internal sealed record Term(string Name, int Rounds, float FirstRate, float LastRate, int Given, (int Size, int Games)[] Played, int Effort, int Replayed, int Endings)
{
    /// <summary>The whole training, in order.</summary>
    public static readonly Term[] All =
    [
        new("Imitating", 15, 0.06f, 0.06f, Given: 24, Played: [], Effort: 0, Replayed: 0, Endings: 0),
        new("Finding what lives", 12, 0.06f, 0.05f, Given: 4, Played: [(9, 60), (13, 8), (0, 10)], Effort: 0, Replayed: 0, Endings: 0),
        new("Playing at a glance", 18, 0.05f, 0.03f, Given: 12, Played: [(9, 45), (13, 10), (0, 5), (19, 1)], Effort: 0, Replayed: 0, Endings: 150),
        new("Searching", 20, 0.03f, 0.025f, Given: 12, Played: [(9, 22), (13, 7), (0, 3)], Effort: 1_200_000, Replayed: 8, Endings: 150),
        new("Refining", 110, 0.025f, 0.004f, Given: 12, Played: [(9, 20), (13, 8), (0, 3)], Effort: 1_500_000, Replayed: 20, Endings: 100) { HeadsLearn = false },
        new("Polishing", 70, 0.018f, 0.003f, Given: 12, Played: [(9, 12), (13, 11), (0, 2)], Effort: 2_400_000, Replayed: 30, Endings: 100) { HeadsLearn = false },
    ];

    public bool HeadsLearn { get; init; } = true;
}
