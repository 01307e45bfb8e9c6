using System.Globalization;
using Goban.Engine;
using Goban.Rules;

namespace Goban.Simulator.Gtp;

/// <summary>What each command of GTP 2 does.</summary>
internal sealed class GtpCommands
{
    private const int DefaultKomi = 15;

    private readonly OrderedDictionary<string, (int Arguments, Func<string[], string> Run)> _commands;
    private readonly EngineGame _game;
    private readonly int _level;
    private readonly int? _givenSeed;
    private int _seed;

    /// <param name="seed">Null for a new seed in each game.</param>
    public GtpCommands(EngineGame game, int level, int? seed)
    {
        (_game, _level, _givenSeed) = (game, level, seed);
        game.Komi = DefaultKomi;
        Clear(Grid.MaxSide);
        _commands = new()
        {
            ["protocol_version"] = (0, _ => "2"),
            ["name"] = (0, _ => "GobanDevice"),
            ["version"] = (0, _ => typeof(GtpCommands).Assembly.GetName().Version!.ToString(3)),
            ["known_command"] = (1, words => _commands!.ContainsKey(words[0]) ? "true" : "false"),
            ["list_commands"] = (0, _ => string.Join('\n', _commands!.Keys)),
            ["quit"] = (0, _ => ""),
            ["boardsize"] = (1, words => Clear(Integer(words[0]))),
            ["clear_board"] = (0, _ => Clear(game.Size)),
            ["komi"] = (1, words => SetKomi(words[0])),
            ["fixed_handicap"] = (1, words => PlaceFixed(Integer(words[0]))),
            ["place_free_handicap"] = (1, words => PlaceFree(Integer(words[0]))),
            ["set_free_handicap"] = (0, SetHandicap),
            ["play"] = (2, words => game.Play(Colour(words[0]), Vertex.Parse(words[1], game.Size)) ? "" : throw new GtpError("illegal move")),
            ["genmove"] = (1, words => Generate(Colour(words[0]), plays: true)),
            ["reg_genmove"] = (1, words => Generate(Colour(words[0]), plays: false)),
            ["undo"] = (0, _ => Undo()),
            ["final_score"] = (0, _ => game.Result()),
            ["final_status_list"] = (1, words => Names(WithStatus(words[0]))),
            ["showboard"] = (0, _ => Diagram()),

            // The engine counts its work and has no clock, but a controller may insist on these.
            ["time_settings"] = (3, words => Ignore(Integer(words[0]), Integer(words[1]), Integer(words[2]))),
            ["time_left"] = (3, words => Ignore(Colour(words[0]), Integer(words[1]), Integer(words[2]))),
        };
    }

    /// <returns>The reply, without its sign.</returns>
    /// <exception cref="GtpError">It failed, and changed nothing.</exception>
    public string Run(string name, string[] arguments) =>
        !_commands.TryGetValue(name, out var command) ? throw new GtpError("unknown command")
        : arguments.Length < command.Arguments ? throw new GtpError($"syntax error: {name} lacks an argument")
        : command.Run(arguments);

    private static string Ignore(params object[] _) => "";

    private static int Integer(string word) =>
        int.TryParse(word, CultureInfo.InvariantCulture, out int number) ? number : throw new GtpError($"syntax error: '{word}' is not a whole number");

    private static Stone Colour(string word) => word.ToUpperInvariant() switch
    {
        "B" or "BLACK" => Stone.Black,
        "W" or "WHITE" => Stone.White,
        _ => throw new GtpError($"syntax error: '{word}' is not a colour"),
    };

    private string Clear(int size)
    {
        _game.Start(Opponent.Plays(size, size) ? size : throw new GtpError("unacceptable size"), [], []);
        _seed = _givenSeed ?? Random.Shared.Next();
        return "";
    }

    private string SetKomi(string word)
    {
        _game.Komi = double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double komi) && double.IsFinite(komi)
            ? (int)Math.Round(2 * Math.Clamp(komi, -1000, 1000))
            : throw new GtpError($"syntax error: '{word}' is not a number");
        return "";
    }

    // The protocol puts the third stone in the upper left corner, which tradition keeps for the fourth.
    private string PlaceFixed(int stones)
    {
        int size = _game.Size;
        return stones >= 2 && Handicap.Count(size, size, stones) == stones
            ? Place([.. Enumerable.Range(0, stones).Select(index => Handicap.PointOf(size, size, stones, (stones, index) == (3, 2) ? 3 : index))])
            : throw new GtpError("invalid number of stones");
    }

    // The protocol lets an engine place fewer stones than it was offered.
    private string PlaceFree(int stones)
    {
        int size = _game.Size;
        return stones < 2 || stones >= size * size ? throw new GtpError("invalid number of stones")
            : Enumerable.Range(2, Math.Min(stones, Handicap.Max) - 1).Max(count => Handicap.Count(size, size, count)) is > 0 and int most ? PlaceFixed(most)
            : Place([Point.At(size - 2, 1), Point.At(1, size - 2)]);
    }

    private string SetHandicap(string[] names)
    {
        int[] points = [.. names.Select(name => Vertex.Parse(name, _game.Size))];
        bool isValid = points.Length >= 2 && points.Length < _game.Size * _game.Size && !points.Contains(Point.Pass) && points.Distinct().Count() == points.Length;
        Place(isValid ? points : throw new GtpError("bad vertex list"));
        return "";
    }

    private string Place(int[] points)
    {
        _game.Start(_game.Size, Stones().Any() ? throw new GtpError("board not empty") : points, []);
        return Names(points);
    }

    private string Generate(Stone colour, bool plays)
    {
        int move = _game.Choose(colour, _level, _seed);
        if (plays && move != EngineGame.Resignation)
        {
            _game.Play(colour, move);
        }

        return move == EngineGame.Resignation ? "resign" : Vertex.Name(move, _game.Size);
    }

    private string Undo()
    {
        if (_game.Moves.Count == 0)
        {
            throw new GtpError("cannot undo");
        }

        _game.Undo();
        return "";
    }

    // Stones in seki are listed as alive.
    private IEnumerable<int> WithStatus(string status) => status switch
    {
        "dead" => _game.DeadStones(),
        "alive" => Stones().Except(_game.DeadStones()),
        "seki" => [],
        _ => throw new GtpError($"syntax error: '{status}' is not alive, dead or seki"),
    };

    private IEnumerable<int> Stones() => _game.Points.Where(point => _game.Board.Stones[point] != Stone.None);

    private string Names(IEnumerable<int> points) => string.Join(' ', points.Select(point => Vertex.Name(point, _game.Size)));

    private string Diagram() =>
        $"\n   {string.Join(' ', Vertex.Columns[.._game.Size].ToCharArray())}" + string.Concat(_game.Points.Chunk(_game.Size).Select((row, y) =>
            $"\n{_game.Size - y,2} {string.Join(' ', row.Select(point => ".XO"[(int)_game.Board.Stones[point]]))}"));
}
