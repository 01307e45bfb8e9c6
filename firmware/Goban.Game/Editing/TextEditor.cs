using Goban.Rules;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>Writes comments, game information and results. A method that returns false has told the player why.</summary>
internal sealed class TextEditor(EditScope scope, GameInfo info)
{
    private readonly OpenGame _game = scope.Game;

    /// <summary>Says whether this game can be edited, before the player takes the trouble to type.</summary>
    public bool IsAllowed() => scope.IsAllowed();

    /// <summary>Replaces the whole comment. An empty one is removed.</summary>
    public bool SetComment(char[] text, int count) => EditComment(0, int.MaxValue, text, count, false);

    /// <summary>Replaces what lies between two positions of <see cref="CurrentNode.Comment"/>. Only what differs counts as typed.</summary>
    public bool ReplaceInComment(int from, int to, char[] text, int count) => EditComment(from, to, text, count, true);

    /// <summary>Says whether a character can be stored in this game.</summary>
    public bool CanStore(int character)
    {
        char[] text = new char[2];
        string? objection = new TypedText(_game, text, 0, CodePoints.Put(character, text, 0)).Objection();
        return objection == null || scope.Refuse(objection);
    }

    /// <summary>Replaces a piece of game information. An empty one is removed.</summary>
    public bool SetInfo(Property name, char[] text, int count) =>
        scope.IsAllowed() && new TextSplice(scope, info.Open(name), text, count) { Info = info }.Apply(info.NodeOf(name), name, 0, int.MaxValue, false);

    public bool SetInfo(Property name, string text)
    {
        char[] characters = text.ToCharArray();
        return SetInfo(name, characters, characters.Length);
    }

    public bool Resign(Stone loser) => RecordResult(loser == Stone.Black ? "W+R" : "B+R", null);

    /// <summary>Time may run out while a player looks at another line, so the current one counts as played only if it ends in the newest node.</summary>
    public bool LoseOnTime(Stone loser) =>
        RecordResult(loser == Stone.Black ? "W+T" : "B+T", null, _game.Here.Handle + Node.Size == _game.Document.Nodes.NextHandle);

    /// <summary>Writes a count as RE, and as TB and TW at the current node.</summary>
    public bool RecordScore(Scoring scoring) => RecordResult(scoring.Result, scoring);

    // A result is that of the main line, so the current line becomes that.
    private bool RecordResult(string result, Scoring? scoring, bool isPlayedLine = true)
    {
        if (!scope.IsAllowed())
        {
            return false;
        }

        scope.Tree.Begin();
        if (scoring != null)
        {
            RecordTerritory(scoring, Property.TB, Stone.Black);
            RecordTerritory(scoring, Property.TW, Stone.White);
        }

        scope.ChangeAt(info.NodeOf(Property.RE), NodeChange.Set(Property.RE, draft => draft.Put("[" + result + "]")));
        if (isPlayedLine)
        {
            MainLine.Promote(scope, true);
        }

        return scope.End();
    }

    private bool EditComment(int from, int to, char[] text, int count, bool sparesAgreeing) =>
        scope.IsAllowed()
        && (!_game.Here.CommentText.IsPartial || scope.Refuse("This comment is in too many pieces to edit safely"))
        && new TextSplice(scope, _game.Here.CommentText, text, count).Apply(_game.Here.Handle, Property.C, from, to, sparesAgreeing);

    private void RecordTerritory(Scoring scoring, Property name, Stone owner)
    {
        Bitboard points = scoring.TerritoryOf(owner);
        Composer values = draft => points.Visit(point => draft.PutPointValue(EditScope.ToSgf(point)));
        scope.Tree.Change(NodeChange.Set(name, points.IsEmpty ? null : values));
    }
}
