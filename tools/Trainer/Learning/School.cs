using System.Runtime.InteropServices;
using Goban.Trainer.Games;

namespace Goban.Trainer.Learning;

/// <summary>Runs the rounds of the training. Each plays games, makes lessons of them and of others, and studies those in random order.</summary>
internal sealed class School
{
    private const int RoundsInReport = 20;

    /// <summary>How many of the engine's latest games with a search may be studied again.</summary>
    private const int Remembered = 4000;

    private readonly Model _model;
    private readonly Random _random;
    private readonly Teacher _teacher;
    private readonly Student _student;
    private readonly SelfPlay _selfPlay;
    private readonly GameRecord[] _given;
    private readonly GameRecord[] _small;
    private readonly GameRecord[] _counted;
    private GameRecord[] _recent = [];

    public School(Model model, IReadOnlyList<GameRecord> given, Random random)
    {
        (_model, _random) = (model, random);
        _teacher = new Teacher(model.Tables);
        _student = new Student(model);
        _selfPlay = new SelfPlay(model.Tables, random);
        _given = [.. given];
        _small = [.. given.Where(game => game.Size < 19)];
        _counted = [.. given.Where(game => game.Margin != null)];
    }

    /// <summary>Runs a term, and gives a report of the losses now and then.</summary>
    public IEnumerable<string> Attend(Term term)
    {
        _teacher.TrustsEngine = term.Endings > 0;
        for (int round = 1; round <= term.Rounds; round++)
        {
            List<Lesson> lessons = Prepare(term);
            _random.Shuffle(CollectionsMarshal.AsSpan(lessons));
            foreach (FloatNet net in _model.Nets)
            {
                net.Rate = float.Lerp(term.FirstRate, term.LastRate, (float)round / term.Rounds);
                net.HeadsLearn = term.HeadsLearn;
                net.Refresh(0.99f);
            }

            lessons.ForEach(_student.Study);
            _model.Publish();
            if (round % RoundsInReport == 0 || round == term.Rounds)
            {
                yield return $"{term.Name}, round {round} of {term.Rounds}\n{_student.TakeReport()}";
            }
        }
    }

    private List<Lesson> Prepare(Term term)
    {
        GameRecord[] played = [.. term.Played
            .SelectMany(batch => Enumerable.Range(0, batch.Games).Select(_ => batch.Size == 0 ? _random.Next(5, 13) : batch.Size))
            .Select(size => _selfPlay.Play(size, term.Effort / 9 * size))
            .OfType<GameRecord>()];
        _recent = [.. _recent.Concat(term.Effort > 0 ? played : []).TakeLast(Remembered)];

        // Only a game that was counted says which of its groups died without being captured, so most are of that kind.
        GameRecord[] games = [.. played, .. Draw(_recent, term.Replayed), .. Draw(_counted, term.Given * 3 / 4), .. Draw(_given, term.Given / 4), .. Draw(_small, term.Given / 6)];
        GameRecord[] endings = [.. Draw(_counted, term.Endings), .. Draw(_recent, term.Endings / 2)];
        List<Lesson> lessons = [];
        Array.ForEach(games, game => _teacher.Teach(game, lessons));
        Array.ForEach(endings, game => _teacher.TeachCounting(game, swapsTurn: _random.Next(2) == 0, lessons));
        return lessons;
    }

    private GameRecord[] Draw(GameRecord[] games, int count) => games.Length == 0 ? [] : _random.GetItems(games, count);
}
