namespace Goban.Engine;

/// <summary>Says who will own each point, and who leads. A game that turns out to be finished is counted instead, which is more exact.</summary>
internal sealed class Estimate(Judge judge, DeadStones deadStones) : Stage
{
    /// <summary>Neutral points lie a few together. A larger region that touches both colours has an open border.</summary>
    private const int MostNeutral = 6;

    private readonly int[] _owners = new int[Grid.Count];
    private Part _part;
    private int _sign;
    private int _guess;
    private int _doubt;
    private int _count;
    private int _next;
    private bool _isFinished;

    private enum Part
    {
        Guessing,
        FindingDead,
        Counting,
    }

    /// <summary>Black's lead by area, without komi, in units of <see cref="Logit.Sure"/>.</summary>
    public int Lead => _isFinished ? _count : _guess;

    /// <returns>From <see cref="Logit.Sure"/> for a point of Black's to minus that for one of White's.</returns>
    public int Owner(int point) => _isFinished ? CountedOwner(point) : _sign * _owners[point];

    public override void Begin()
    {
        _part = Part.Guessing;
        _isFinished = false;
        judge.Begin(furtherLooks: 0);
    }

    public override bool Step()
    {
        switch (_part)
        {
            case Part.Guessing when judge.Run():
                NoteGuess();
                deadStones.Begin();
                _part = Part.FindingDead;
                return _doubt > judge.Position.Area * Logit.Sure / 4;
            case Part.FindingDead when deadStones.Step():
                _next = _count = 0;
                _part = Part.Counting;
                return deadStones.Regions.LargestNeutral > MostNeutral;
            case Part.Counting when _next < judge.Position.Area:
                _count += CountedOwner(judge.Position.Points[_next++]);
                judge.Effort.Spent += 90;
                return false;
            case Part.Counting:
                // A count that is far from the guess has taken a fight for settled.
                _isFinished = _count - _guess <= _doubt && _guess - _count <= _doubt;
                return true;
            default:
                return false;
        }
    }

    private void NoteGuess()
    {
        Territory territory = judge.Territory;
        System.Array.Copy(territory.Owners, _owners, Grid.Count);
        _sign = judge.Position.ToPlay == Grid.Black ? 1 : -1;
        _doubt = territory.Doubt;

        // Measured on professional games, the nets give White too much of what is in doubt, and the player to move too little.
        _guess = (_sign * territory.Lead) + (_doubt * (3 + _sign) / 112);
    }

    private int CountedOwner(int point)
    {
        Regions regions = deadStones.Regions;
        int owner = regions.At[point] == 0 ? judge.Position.Cells[point] : regions.Borders[regions.At[point]];
        return owner == Grid.Black ? Logit.Sure : owner == Grid.White ? -Logit.Sure : 0;
    }
}
