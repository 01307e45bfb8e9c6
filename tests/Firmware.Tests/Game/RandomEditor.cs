using Goban.Rules;
using Goban.Sgf;

namespace Goban.Tests.Game;

/// <summary>Makes the same random steps and edits in a session and in a model of its file.</summary>
internal sealed class RandomEditor(Sitting sitting, string sgf, Random random)
{
    private readonly Stack<(ModelNode Tree, List<int> Before, List<int> After)> _undo = new();
    private readonly Stack<(ModelNode Tree, List<int> Before, List<int> After)> _redo = new();
    private List<int> _path = [0];

    public Sitting Sitting { get; set; } = sitting;

    public ModelNode Tree { get; private set; } = ModelNode.Parse(sgf);

    public int Undoable => _undo.Count;

    private ModelNode Current => NodeAt(_path.Count);

    public void Step()
    {
        string point = ModelNode.RandomPoint(random);
        Action[] steps =
        [
            Descend, Descend, Descend, Descend, Descend, Ascend, NextVariation, OtherGame, Undo, Undo, Redo,
            () => Play(point), () => Play(point), () => Insert(point), () => Mark(point), Comment, Delete, MakeMainLine,
        ];
        steps[random.Next(steps.Length)]();
        AssertSameNode();
    }

    public void AssertSameNode()
    {
        string move = Current.Properties.Where(property => property.Key is "B" or "W").Select(property => property.Key + property.Value[0]).FirstOrDefault("");
        Assert.Equal(move, Sitting.Here.Mover == Stone.None ? "" : Sitting.Here.Mover.ToString()[..1] + Sitting.NameOf(Sitting.Here.Move));
        Assert.Equal(Current.Properties.GetValueOrDefault("C", [""])[0], Sitting.Comment);
        Assert.Equal((_path[0], _path.Count, _path.Count == 1 ? 0 : _path[^1]), (Sitting.Session.Games.Current, Sitting.Position.Depth, Sitting.Here.SiblingIndex));
        Assert.True(Sitting.Here.IsPending || Current.Children.Count == Sitting.Here.Children);

        var board = new Board();
        board.Reset(9, 9);
        foreach (var (name, values) in Enumerable.Range(1, _path.Count).SelectMany(depth => NodeAt(depth).Properties).Where(property => property.Key is "B" or "W"))
        {
            board.Play(name == "B" ? Stone.Black : Stone.White, Sitting.At(values[0]));
        }

        Assert.True(board.Stones.AsSpan().SequenceEqual(Sitting.Position.Board.Stones), "the boards differ");
    }

    public void Undo()
    {
        if (_undo.TryPop(out var edit))
        {
            Assert.True(Sitting.Session.Moves.Undo());
            _redo.Push(edit with { Tree = Tree });
            (Tree, _path) = (edit.Tree, [.. edit.Before]);
        }
    }

    private ModelNode NodeAt(int depth) => _path.Take(depth).Aggregate(Tree, (node, index) => node.Children[index]);

    private void Redo()
    {
        Assert.Equal(_redo.Count > 0, Sitting.Session.Moves.Redo());
        if (_redo.TryPop(out var edit))
        {
            _undo.Push(edit with { Tree = Tree });
            (Tree, _path) = (edit.Tree, [.. edit.After]);
        }
    }

    private void Edit(bool done, Action change)
    {
        if (done)
        {
            (ModelNode tree, List<int> before) = (Tree.Clone(), [.. _path]);
            change();
            _undo.Push((tree, before, [.. _path]));
            _redo.Clear();
        }
    }

    private void Descend()
    {
        int index = random.Next(Math.Max(1, Current.Children.Count));
        Assert.Equal(Current.Children.Count > 0, Sitting.Go.GoToChild(index));
        _path.AddRange(Current.Children.Count > 0 ? [index] : []);
    }

    private void Ascend()
    {
        int count = Math.Min(random.Next(1, 4), _path.Count - 1);
        Sitting.Go.Skip(-count);
        _path.RemoveRange(_path.Count - count, count);
    }

    private void NextVariation()
    {
        int siblings = _path.Count == 1 ? 1 : NodeAt(_path.Count - 1).Children.Count;
        Assert.Equal(siblings > 1, Sitting.Go.NextVariation());
        _path[^1] = siblings > 1 ? (_path[^1] + 1) % siblings : _path[^1];
    }

    private void OtherGame()
    {
        if (random.Next(4) == 0)
        {
            _path = [random.Next(Tree.Children.Count)];
            Assert.True(Sitting.Session.Games.GoTo(_path[0]));
        }
    }

    private ModelNode NewMove(string point) => new() { IsWritten = true, Properties = { [Sitting.Position.ToPlay == Stone.Black ? "B" : "W"] = [point] } };

    private void Play(string point)
    {
        ModelNode move = NewMove(point);
        if (!Current.Children.Exists(child => child.Properties.Any(property => property.Key is "B" or "W" && property.Value[0] == point)))
        {
            Edit(Sitting.Session.Moves.Play(Sitting.At(point), true), () =>
            {
                Current.Children.Add(move);
                _path.Add(Current.Children.Count - 1);
                OvertakeSlip();
            });
        }
    }

    private void OvertakeSlip()
    {
        int turn = _path.FindLastIndex(index => index > 0);
        if (turn < 1 || turn == _path.Count - 1)
        {
            return;
        }

        List<ModelNode> variations = NodeAt(turn).Children;
        List<ModelNode> left = [variations[0]];
        while (left[^1].Children.Count > 0)
        {
            left.Add(left[^1].Children[0]);
        }

        if (left.Count <= _path.Count - turn && left.All(node => node.IsWritten && node.Properties.Keys.All(name => name is "B" or "W" or "ZZ")))
        {
            variations.Insert(0, variations[_path[turn]]);
            variations.RemoveAt(_path[turn] + 1);
            _path[turn] = 0;
        }
    }

    private void Insert(string point)
    {
        ModelNode move = NewMove(point);
        Edit(Sitting.Session.Moves.Insert(Sitting.At(point)), () =>
        {
            move.Children.AddRange(Current.Children);
            Current.Children.Clear();
            Current.Children.Add(move);
            _path.Add(0);
        });
    }

    private void Mark(string point) => Edit(Sitting.Session.Setup.ToggleMark(Sitting.At(point), Property.TR), () =>
    {
        Current.IsWritten = true;
        List<string> marks = Current.Properties["TR"] = Current.Properties.GetValueOrDefault("TR", []);
        if (!marks.Remove(point))
        {
            marks.Add(point);
        }
        else if (marks.Count == 0)
        {
            Current.Properties.Remove("TR");
        }
    });

    private void Comment()
    {
        string text = $"{random.Next()} ]\\:[;B[aa])( 碁é{new string('y', random.Next(8) == 0 ? 2500 : 0)}\\";
        Edit(Sitting.SetComment(text), () => Current.Properties["C"] = [text]);
    }

    private void Delete()
    {
        if (_path.Count > 3)
        {
            Edit(Sitting.Session.Moves.DeleteVariation(), () =>
            {
                NodeAt(_path.Count - 1).Children.RemoveAt(_path[^1]);
                _path.RemoveAt(_path.Count - 1);
            });
        }
    }

    private void MakeMainLine() => Edit(Sitting.Session.Moves.MakeMainLine(), () =>
    {
        for (int depth = 1; depth < _path.Count; depth++)
        {
            List<ModelNode> siblings = NodeAt(depth).Children;
            siblings.Insert(0, siblings[_path[depth]]);
            siblings.RemoveAt(_path[depth] + 1);
            _path[depth] = 0;
        }
    });
}
