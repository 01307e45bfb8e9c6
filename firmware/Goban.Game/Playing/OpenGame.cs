using Goban.Platform;
using Goban.Rules;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>Keeps the board, the diagram and the facts of the current node in step with the tree's cursor.</summary>
internal sealed class OpenGame
{
    /// <summary>A place takes up to about six bytes a turn, and must fit in the card's block beside three paths.</summary>
    private const int MaxTurns = 128;

    public readonly SgfDocument Document;
    public readonly IGameListener Listener;
    public readonly Position Position;
    public readonly Diagram Diagram;
    public readonly GameCharset Charset;
    public readonly CurrentNode Here;
    public readonly Markup Markup;

    /// <summary>The current game's first node.</summary>
    public int RootNode;

    /// <summary>Grows whenever another game comes on the board, perhaps of another size.</summary>
    public int GamesShown;

    /// <summary>Moves that <see cref="Refresh"/> lays on the current node's position, or null.</summary>
    public Trial? Trial;

    /// <summary>Not null while the joseki dictionary is on the board in the game's place.</summary>
    public LookUp? LookUp;

    /// <summary>What to tell the player in place of any edit, while a mode protects this game; or null.</summary>
    public string? Lock;

    private byte[]? _lostPlace;

    public OpenGame(Card card, Charsets charsets, PoolSizes sizes, IGameListener listener)
    {
        Listener = listener;
        Progress = listener.ShowProgress;
        Document = new SgfDocument(card, sizes, Progress);
        var board = new Board();
        Diagram = new Diagram(board.Stones);
        Position = new Position(Document, board, Diagram, sizes.History);
        Charset = new GameCharset(card, charsets, Document, listener);
        Here = new CurrentNode(Document, Position, new ValueText(Document.Text, Charset));
        Markup = new Markup(Document, Position, Diagram, Here, new ValueText(Document.Text, Charset));
    }

    public ProgressHandler Progress { get; }

    /// <summary>Why the current game of a collection cannot be edited, or null.</summary>
    public string? Refusal { get; private set; }

    /// <summary>Whether the game differs from what was last opened or saved. An autosave does not change that.</summary>
    public bool IsUnsaved => Document.Overlay.Revision != Document.Overlay.SavedRevision;

    /// <summary>Counts the times that a tree was loaded. No node's handle outlasts one.</summary>
    public int Loads { get; private set; }

    /// <summary>Whether the tree holds an edit that converted or labelled the file's own text on a guess at its encoding.</summary>
    public bool IsRecodedOnAGuess => Document.Overlay.IsRecodedOnAGuess;

    /// <summary>Takes up the document's text with the journal's edits, and puts the cursor at a place or else at the start.</summary>
    /// <returns>False if the journal does not fit the file.</returns>
    public bool Load(Signature? signature, byte[]? place)
    {
        Loads++;
        RootNode = Node.None;
        if (!Document.Load(signature))
        {
            return false;
        }

        TreeCursor cursor = Document.Cursor;
        if (place != null)
        {
            cursor.Follow(new RecordBuffer(place, 0, place.Length));
        }

        if (cursor.Depth == 0)
        {
            cursor.Forward();
        }

        return true;
    }

    /// <summary>Puts the dictionary's text in the game's place, or with null the game's back. <see cref="Load"/> follows.</summary>
    public void Switch(LookUp? lookUp, string path, int length)
    {
        LookUp = lookUp;
        _lostPlace = null;
        Document.Switch(path, length, lookUp != null);
    }

    /// <summary>Returns the current game and node in a form that outlasts saving and loading.</summary>
    public byte[] Place()
    {
        var counter = new RecordBuffer(null, 0, 0);
        Document.Cursor.WritePlace(counter, MaxTurns);
        var place = new byte[counter.Position];
        Document.Cursor.WritePlace(new RecordBuffer(place, 0, place.Length), MaxTurns);
        return place;
    }

    /// <summary>Must start every command. It rebuilds a tree that a card fault left half changed, or throws if it cannot yet.</summary>
    public void Ready()
    {
        if (Document.IsBroken)
        {
            Rebuild();
        }
    }

    /// <summary>Must end every command that may have moved the cursor or changed the tree.</summary>
    public void Refresh()
    {
        CatchUp();
        Here.Update();
        Markup.Paint();
        Trial?.Lay();
        if ((Here.Info & (NodeInfo.HasComment | NodeInfo.HasMarkup)) == 0 && Here.Children < 2)
        {
            Document.Nodes.Records.WriteAhead();
        }
    }

    /// <summary>
    /// Shows the current game under a <see cref="Symmetry"/>, by playing it again up to the current node. Until that is
    /// <see cref="Symmetry.None"/> again, or another game comes on the board, every edit is refused.
    /// </summary>
    public void Turn(int symmetry)
    {
        symmetry &= Diagram.Width == Diagram.Height ? ~0 : ~Symmetry.Transpose;
        if (symmetry != Position.Turned)
        {
            Position.Turned = symmetry;
            Document.Cursor.CaughtUp = Node.Collection;
            Document.Cursor.CaughtUpDepth = 0;
            Ready();
            Refresh();
        }
    }

    /// <summary>Takes in and marks more of the current node's children, as far as the index has come.</summary>
    /// <param name="allowance">Bounds the work, in the units of <see cref="CurrentNode.PageCost"/>.</param>
    /// <returns>Whether anything was learnt.</returns>
    public bool LookFurther(int allowance = int.MaxValue)
    {
        bool learnt = Here.IsPending && Here.LookFurther(allowance);
        if (learnt)
        {
            Markup.PaintNewChildren();
        }

        return learnt;
    }

    /// <summary>Brings the position, but not the markup, to the cursor. Where the card fails, the cursor comes back to the position.</summary>
    public void CatchUp()
    {
        TreeCursor cursor = Document.Cursor;
        Position position = Position;
        PagedInts records = Document.Nodes.Records;
        try
        {
            if (cursor.CaughtUpDepth == 0)
            {
                StartGame(records.Get(Node.Collection + Node.LastTaken));
            }
            else if (position.Tried > 0)
            {
                position.DropTried();
            }

            while (position.Depth > cursor.CaughtUpDepth)
            {
                position.Leave();
            }

            for (int depth = position.Depth, last = cursor.Depth, node = cursor.CaughtUp; depth < last;)
            {
                position.Enter(node = records.Get(node + Node.LastTaken));
                cursor.CaughtUp = node;
                cursor.CaughtUpDepth = ++depth;
                if (depth % TreeCursor.NodesPerProgress == 0 && depth < last)
                {
                    Progress(Percentage.Of(position.Depth, cursor.Depth));
                }
            }
        }
        catch (CardException)
        {
            Document.Store.Failed |= cursor.CaughtUpDepth == 0;
            if (!Document.Store.Failed)
            {
                cursor.UpTo(cursor.CaughtUpDepth);
            }

            throw;
        }
    }

    private void StartGame(int node)
    {
        GameRoot root = LookUp != null && Document.Cursor.GameIndex == 0 ? LookUp.Root : new GameRoot(Document.Nodes.Read(node));
        bool isAnother = node != RootNode;
        RootNode = node;
        Refusal = root.Refusal;
        Position.Turned = isAnother ? Symmetry.None : Position.Turned;
        Position.Reset(root);
        Diagram.ClearMarkup();
        Charset.Start(node, root.Label, isAnother);
        if (isAnother)
        {
            GamesShown++;
            Trial = null;
            Lock = null;
            if (Refusal != null)
            {
                Listener.Tell("This game cannot be shown: " + Refusal);
            }
        }
    }

    private void Rebuild()
    {
        _lostPlace ??= PlaceIfKnown();
        int saved = Document.Overlay.SavedRevision;
        try
        {
            Document.Journal.Truncate(Document.Editor.WholeLength);
            Load(Document.Index.Signature, _lostPlace);
            Refresh();
            _lostPlace = null;
        }
        catch (CardException fault)
        {
            // If the pools had no room for the way to that place, the next attempt stops at the game's start.
            _lostPlace = fault.Message == CardException.CannotWrite ? new byte[0] : _lostPlace;
            Document.Store.Failed = true;
            throw;
        }
        finally
        {
            Document.Overlay.SavedRevision = saved;
        }
    }

    private byte[]? PlaceIfKnown()
    {
        try
        {
            return Place();
        }
        catch (CardException)
        {
            return null;
        }
    }
}
