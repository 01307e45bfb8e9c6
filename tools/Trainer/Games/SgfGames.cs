using System.Globalization;
using System.IO.Compression;
using System.Text;
using Goban.Engine;

namespace Goban.Trainer.Games;

/// <summary>Reads the main lines of an SGF collection, which may be gzipped. It leaves out the games that are not plain Go.</summary>
internal sealed class SgfGames
{
    private const int MostMoves = 1000;

    private readonly List<short> _handicap = [];
    private readonly List<short> _moves = [];
    private int _size = Grid.MaxSide;
    private double _komi;
    private double? _result;
    private bool _isOdd;

    public static List<GameRecord> Read(FileInfo file)
    {
        using Stream stream = file.Extension == ".gz" ? new GZipStream(file.OpenRead(), CompressionMode.Decompress) : file.OpenRead();
        using var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        return Read(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
    }

    private static List<GameRecord> Read(ReadOnlySpan<byte> text)
    {
        List<GameRecord> games = [];
        SgfGames? game = null;
        for (int at = 0, depth = 0, name = 0; at < text.Length; at++)
        {
            switch (text[at])
            {
                case (byte)'(' when depth++ == 0:
                    game = new SgfGames();
                    break;
                case (byte)')' when depth > 0:
                    // The main line ends where the first variation does.
                    games.AddRange(game?.Finish() ?? []);
                    game = null;
                    depth--;
                    break;
                case >= (byte)'A' and <= (byte)'Z':
                    name = (at > 0 && char.IsAsciiLetter((char)text[at - 1]) ? name << 8 : 0) | text[at];
                    break;
                case (byte)'[':
                    int start = ++at;
                    while (at < text.Length && text[at] != ']')
                    {
                        at += text[at] == '\\' ? 2 : 1;
                    }

                    game?.Take(name, text[start..Math.Min(at, text.Length)]);
                    break;
            }
        }

        return games;
    }

    private static double? Number(ReadOnlySpan<byte> text) =>
        double.TryParse(Encoding.ASCII.GetString(text), CultureInfo.InvariantCulture, out double number) ? number : null;

    private void Take(int name, ReadOnlySpan<byte> value)
    {
        switch (name)
        {
            case 'B' or 'W':
                _isOdd |= name == 'B' != ((_moves.Count + Math.Min(_handicap.Count, 1)) % 2 == 0);
                _moves.Add(PointOf(value));
                break;
            case ('A' << 8) | 'B':
                _isOdd |= _moves.Count > 0 || value.Length != 2 || PointOf(value) == Grid.None || _handicap.Contains(PointOf(value));
                _handicap.Add(PointOf(value));
                break;
            case ('A' << 8) | 'W' or ('A' << 8) | 'E':
                _isOdd = true;
                break;
            case ('S' << 8) | 'Z':
                _size = (int)(Number(value) ?? 0);
                break;
            case ('K' << 8) | 'M':
                _komi = Number(value) ?? 0;
                break;
            case ('R' << 8) | 'E' when value is [(byte)'B' or (byte)'W', (byte)'+', .. var points]:
                _result = Number(points) * (value[0] == 'B' ? 1 : -1);
                break;
        }
    }

    private short PointOf(ReadOnlySpan<byte> value) =>
        (short)(value is [>= (byte)'a' and var x, >= (byte)'a' and var y] && Math.Max(x, y) - 'a' < _size ? Grid.At(x - 'a', y - 'a') : Grid.None);

    private GameRecord[] Finish() => _isOdd || _size is < Grid.MinSide or > Grid.MaxSide || _moves.Count is 0 or > MostMoves
        ? []
        : [new GameRecord(_size, [.. _handicap], [.. _moves]) { Margin = _result + _komi }];
}
