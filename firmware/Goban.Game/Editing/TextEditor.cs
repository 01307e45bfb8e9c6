using Goban.Rules;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>Writes comments, game information and results. A method that returns false has told the player why.</summary>
internal sealed class TextEditor(EditScope scope, GameInfo info)
{
    private readonly OpenGame _game = scope.Game;

    /// <summary>Replaces the whole comment. An empty one is removed.</summary>
    public bool SetComment(char[] text, int count) => ReplaceInComment(0, int.MaxValue, text, count);

    /// <summary>Replaces what lies between two positions of <see cref="CurrentNode.Comment"/>. The rest is kept byte for byte.</summary>
    public bool ReplaceInComment(int from, int to, char[] text, int count)
    {
        if (!scope.IsAllowed())
        {
            return false;
        }

        ValueText old = _game.Here.CommentText;
        to = to < old.End ? to : old.End;
        if (old.IsPartial)
        {
            return scope.Refuse("This comment is in too many pieces to edit safely");
        }

        if (Reads(old, from, to, text, count))
        {
            return true;
        }

        var typed = new TypedText(_game, text, count);
        if (!typed.Plan())
        {
            return false;
        }

        // Turning the game into UTF-8 moves every position, but no character.
        int before = typed.Converts ? CodePoints.Count(old, from) : 0;
        int through = typed.Converts ? CodePoints.Count(old, to) : 0;
        scope.Tree.Begin();
        typed.PrepareGame();
        _game.Refresh();
        old = _game.Here.CommentText;
        from = typed.Converts ? PositionAfter(old, before) : from;
        to = typed.Converts ? PositionAfter(old, through) : to;
        scope.Tree.Change(NodeChange.Set(Property.C, count == 0 && from == 0 && to == old.End ? null : draft =>
        {
            draft.Put('[');
            old.CopyTo(draft, 0, from);
            typed.Write(draft);
            old.CopyTo(draft, to, old.End);
            draft.Put(']');
        }));
        return scope.End();
    }

    /// <summary>Replaces a piece of game information. An empty one is removed.</summary>
    public bool SetInfo(Property name, char[] text, int count)
    {
        if (!scope.IsAllowed())
        {
            return false;
        }

        ValueText old = info.Open(name);
        if (Reads(old, 0, old.End, text, count))
        {
            return true;
        }

        var typed = new TypedText(_game, text, count);
        if (!typed.Plan())
        {
            return false;
        }

        scope.Tree.Begin();
        typed.PrepareGame();
        info.DropAlias(scope, name, count == 0);
        scope.ChangeAt(info.NodeOf(name), NodeChange.Set(name, count == 0 ? null : draft =>
        {
            draft.Put('[');
            typed.Write(draft);
            draft.Put(']');
        }));
        return scope.End();
    }

    public bool SetInfo(Property name, string text)
    {
        char[] characters = text.ToCharArray();
        return SetInfo(name, characters, characters.Length);
    }

    public bool Resign(Stone loser) => SetInfo(Property.RE, loser == Stone.Black ? "W+R" : "B+R");

    /// <summary>Writes a count as RE, and as TB and TW at the current node.</summary>
    public bool RecordScore(Scoring scoring)
    {
        if (!scope.IsAllowed())
        {
            return false;
        }

        string result = "[" + scoring.Result + "]";
        scope.Tree.Begin();
        RecordTerritory(scoring, Property.TB, Stone.Black);
        RecordTerritory(scoring, Property.TW, Stone.White);
        scope.ChangeAt(info.NodeOf(Property.RE), NodeChange.Set(Property.RE, draft => draft.Put(result)));
        return scope.End();
    }

    private static bool Reads(ValueText old, int from, int to, char[] text, int count)
    {
        old.Position = from;
        int index = 0;
        while (index < count && old.Position < to)
        {
            if (old.Read() != CodePoints.Next(text, count, ref index))
            {
                return false;
            }
        }

        return index == count && old.Position >= to;
    }

    private static int PositionAfter(ValueText text, int characters)
    {
        text.Position = 0;
        CodePoints.Skip(text, characters);
        return text.Position;
    }

    private void RecordTerritory(Scoring scoring, Property name, Stone owner)
    {
        Composer values = draft =>
        {
            for (int point = Point.Origin; point < Point.At(0, _game.Diagram.Height); point++)
            {
                if (_game.Diagram.Stones[point] != Stone.Edge && scoring.TerritoryAt(point) == owner)
                {
                    draft.PutPointValue(EditScope.ToSgf(point));
                }
            }
        };
        scope.Tree.Change(NodeChange.Set(name, scope.Tree.Measure(values) == 0 ? null : values));
    }
}
