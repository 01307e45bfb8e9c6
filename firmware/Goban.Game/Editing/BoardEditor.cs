using System.Collections;
using Goban.Rules;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>Sets up stones and puts marks on the board. A method that returns false has told the player why.</summary>
internal sealed class BoardEditor(EditScope scope, GameInfo info)
{
    private const char FirstLabel = 'a';
    private const char LastLabel = 'f';

    private readonly OpenGame _game = scope.Game;

    /// <summary>The properties of which a point wears one at a time.</summary>
    private static Property[] Marks => [Property.MA, Property.CR, Property.SQ, Property.TR, Property.SL, Property.LB, Property.L, Property.M];

    /// <summary>Adds a stone, or with <see cref="Stone.None"/> erases one. Nothing is captured.</summary>
    public bool SetUp(int point, Stone stone)
    {
        if (!scope.IsAllowed())
        {
            return false;
        }

        if (_game.Diagram.Stones[point] == stone)
        {
            return scope.Refuse(stone == Stone.None ? "There is no stone to erase" : "That stone is there already");
        }

        Property name = stone == Stone.Black ? Property.AB : stone == Stone.White ? Property.AW : Property.AE;
        if (_game.Here.Mover != Stone.None)
        {
            return AppendSetup(EditScope.NodeOf(name, point));
        }

        // Setup must change its point, so going back to what the node found there needs no property.
        int sgfPoint = EditScope.ToSgf(point);
        var later = new LaterMoves(_game, info);
        return scope.Change(new NodeChange
        {
            Remove = [Property.AB, Property.AW, Property.AE],
            Point = sgfPoint,
            Add = name,
            Values = _game.Position.StoneBefore(point) == stone ? null : draft => draft.PutPointValue(sgfPoint),
        }) && later.TellOfNewFault();
    }

    /// <summary>Says who plays next.</summary>
    public bool SetTurn(Stone colour)
    {
        if (!scope.IsAllowed())
        {
            return false;
        }

        string value = colour == Stone.Black ? "[B]" : "[W]";
        return _game.Position.ToPlay == colour
            || (_game.Here.Mover != Stone.None
                ? AppendSetup(draft => draft.Put(";PL" + value))
                : scope.Change(NodeChange.Set(Property.PL, draft => draft.Put(value))));
    }

    /// <summary>Puts MA, CR, SQ or TR on a point in place of any other mark, or takes it off if it is there.</summary>
    public bool ToggleMark(int point, Property shape)
    {
        if (!scope.IsAllowed())
        {
            return false;
        }

        bool isThere = false;
        _game.Markup.Visit((name, at, label) => isThere |= at == point && name == shape);
        return Mark(point, shape, isThere ? null : draft => draft.PutPointValue(EditScope.ToSgf(point)));
    }

    /// <summary>Labels a point with the next of the letters a to f. After the last, or any other label, comes none.</summary>
    public bool CycleLabel(int point)
    {
        if (!scope.IsAllowed())
        {
            return false;
        }

        string label = _game.Markup.LabelAt(point);
        int next = label.Length == 0 ? FirstLabel : label.Length == 1 && label[0] is >= FirstLabel and < LastLabel ? label[0] + 1 : 0;
        return Mark(point, Property.LB, next == 0 ? null : draft => PutLabel(draft, EditScope.ToSgf(point), next));
    }

    private static void PutLabel(NodeDraft draft, int sgfPoint, int letter)
    {
        draft.Put('[');
        draft.PutPoint(sgfPoint);
        draft.Put(':');
        draft.Put(letter);
        draft.Put(']');
    }

    private static void PutLabels(NodeDraft draft, ArrayList points)
    {
        for (int index = 0; index < points.Count; index++)
        {
            if ((int)points[index] < SgfPoint.Bad)
            {
                PutLabel(draft, (int)points[index], 'A' + (index % 26));
            }
        }
    }

    private bool Mark(int point, Property name, Composer? value)
    {
        int sgfPoint = EditScope.ToSgf(point);
        ArrayList lettered = OldLabels();
        bool shiftsLetters = false;
        for (int index = 0; index < lettered.Count - 1; index++)
        {
            shiftsLetters |= (int)lettered[index] == sgfPoint;
        }

        scope.Tree.Begin();

        // The letters of L go by place, so those after a point that leaves it would change. LB spells them out.
        if (shiftsLetters)
        {
            scope.Tree.Change(new NodeChange { Remove = [Property.L], Add = Property.LB, Values = draft => PutLabels(draft, lettered) });
        }

        scope.Tree.Change(new NodeChange { Remove = Marks, Point = sgfPoint, Add = name, Values = value });
        return scope.End();
    }

    /// <summary>Returns the points of the current node's L, in order.</summary>
    private ArrayList OldLabels()
    {
        var points = new ArrayList();
        for (PropertyReader reader = _game.Document.Nodes.Read(_game.Here.Handle); reader.Find(Property.L);)
        {
            do
            {
                points.Add(_game.Document.Points.ReadOnlyPoint());
            }
            while (reader.NextValue());
        }

        return points;
    }

    // FF[4] does not let setup share a node with a move.
    private bool AppendSetup(Composer node)
    {
        scope.Tree.Begin();
        scope.Tree.Append(node);
        return scope.End();
    }
}
