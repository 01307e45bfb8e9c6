using Goban.Game;
using Goban.Input;
using Goban.Rules;

namespace Goban.Ui;

/// <summary>Plays out a thought with numbered stones. The game is edited only if the player keeps it.</summary>
internal sealed class TryMode(Session session, BoardCursor cursor, Notices notices) : BoardMode("Try Moves")
{
    private const int CountTag = 1;

    // Each further tag holds two points.
    private const int FirstPointTag = 2;
    private const int PointBits = 12;
    private const int PointMask = (1 << PointBits) - 1;

    private readonly Trial _trial = new(session.Game.Position, session.Game.Diagram);

    /// <summary>How far Forward can go again.</summary>
    private int _length;
    private bool _isStored;

    public override bool HidesAnswers => _trial.Count > 0;

    public override int Tags => FirstPointTag + (Trial.MostMoves / 2);

    public override bool Begin()
    {
        session.Game.Trial = _trial;
        notices.Tell("Play freely: the file stays as it is");
        return true;
    }

    public override void Store(ActivityMemory memory)
    {
        if (!_isStored)
        {
            _isStored = true;
            memory[CountTag] = _trial.Count;
            for (int index = 0; index < _trial.Count; index += 2)
            {
                memory[FirstPointTag + (index / 2)] = _trial.Points[index] | (_trial.Points[index + 1] << PointBits);
            }
        }
    }

    // A file that was changed meanwhile may not allow the same moves.
    public override void Resume(ActivityMemory memory)
    {
        Position position = session.Game.Position;
        session.Game.Trial = _trial;
        for (int index = 0; index < memory[CountTag] && index < Trial.MostMoves; index++)
        {
            int point = (memory[FirstPointTag + (index / 2)] >> (index % 2 * PointBits)) & PointMask;
            if (point != Point.Pass && (point >= Point.Count || position.Board.Stones[point] != Stone.None))
            {
                break;
            }

            position.Try(point);
            _trial.Points[_trial.Count++] = (ushort)point;
        }

        _length = _trial.Count;
    }

    public override bool Outlasts(Command command) =>
        command is Command.Play or Command.Pass or Command.Back or Command.Forward or Command.Undo or Command.Redo;

    public override bool Handle(Command command)
    {
        switch (command)
        {
            case Command.Play or Command.Pass:
                Try(command == Command.Play ? cursor.At : Point.Pass);
                break;
            case Command.Back or Command.Undo when _trial.Count > 0:
                Show(_trial.Count - 1);
                break;
            case Command.Forward or Command.Redo when _trial.Count < _length:
                Show(_trial.Count + 1);
                break;
            case Command.Start or Command.BackTen or Command.End or Command.ForwardTen:
                Show(command is Command.Start or Command.BackTen ? 0 : _length);
                break;
            case Command.MainLine:
                End();
                return session.Branches.IsOnMainLine;
            case Command.ReadComment:
                return false;
            default:
                notices.Tell("To go on in the game, choose Leave Try Moves");
                break;
        }

        return true;
    }

    public override void AddItems(BoardMenu menu)
    {
        if (_trial.Count > 0)
        {
            menu.AddAction("Keep as Variation", Keep);
        }
    }

    public override void Leave() => session.Game.Trial = null;

    public void Keep()
    {
        End();
        if (session.Moves.PlayLine(_trial.Points, _trial.Count))
        {
            notices.Tell("Kept in the game");
        }
    }

    private void Try(int point)
    {
        Stone colour = session.Game.Position.ToPlay;
        if (_trial.Count == Trial.MostMoves)
        {
            notices.Tell("No more can be tried. Keep as Variation lets you go on");
        }
        else if (session.Moves.IsLegal(colour, point))
        {
            _trial.Points[_trial.Count] = (ushort)point;
            Show(_length = _trial.Count + 1);
            notices.Tell(point == Point.Pass ? Colours.Name(colour) + " passes" : null);
        }
    }

    private void Show(int count)
    {
        _trial.Count = count;
        _isStored = false;
        Repaint();
    }
}
