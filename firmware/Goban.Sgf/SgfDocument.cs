using Goban.Platform;

namespace Goban.Sgf;

/// <summary>An SGF file with its edits, and the fixed pools that serve every file opened. It knows no board.</summary>
internal sealed class SgfDocument
{
    /// <summary>The largest file. Addresses would allow four times as much.</summary>
    public const int MaxLength = 256 * 1024 * 1024;

    public readonly PageStore Store;
    public readonly Journal Journal;
    public readonly SgfText Text;
    public readonly FaultReport Faults;
    public readonly FileIndex Index;
    public readonly PointReader Points;
    public readonly NodePool Nodes;
    public readonly TreeCursor Cursor;
    public readonly Overlay Overlay;
    public readonly TreeEditor Editor;

    private readonly GameFinder _games;
    private readonly ProgressHandler _progress;

    public SgfDocument(Card card, PoolSizes sizes, ProgressHandler progress)
    {
        _progress = progress;
        Store = new PageStore(card);
        Journal = new Journal(card, sizes.Journal);
        Text = new SgfText(card, Journal, sizes.Text);
        Faults = new FaultReport(Text);
        _games = new GameFinder(Text);
        var values = new ValueScanner(Text);
        var reader = new PropertyReader(Text, values);
        Points = new PointReader(reader);
        Index = new FileIndex(card, Store, Text, values, _games, Faults, sizes.Index, progress);
        Nodes = new NodePool(Store, Text, Index, reader, Points, sizes.Nodes);
        Cursor = new TreeCursor(Store, Nodes, progress);
        Overlay = new Overlay(Store, Nodes, Cursor, sizes.Undo);
        Editor = new TreeEditor(card, Text, Journal, Nodes, Points, Cursor, Overlay);
    }

    /// <summary>Whether a card fault struck in the middle of a change, so that the tree must be loaded again.</summary>
    public bool IsBroken => Store.Failed || Editor.WholeLength != Journal.Length;

    /// <summary>Takes up the dictionary in place of the file that the journal belongs to, or that file again. <see cref="Load"/> follows.</summary>
    public void Switch(string path, int length, bool isDictionary)
    {
        if (Index.IsKeptApart)
        {
            Index.DropIfDoubted();
        }

        Text.Reset(path, length);
        Editor.IsLocked = Index.IsKeptApart = isDictionary;

        // Whatever was lost belonged to the other file, and says nothing against this one's kept index.
        Store.Failed = false;
    }

    /// <summary>Looks at another file's first node without giving up the open one.</summary>
    /// <param name="check">Says why a game with that root cannot be opened, or null.</param>
    /// <returns>Why the file cannot be opened, or null.</returns>
    public string? Preview(string path, int length, RootCheck check)
    {
        string openPath = Text.Path;
        int openLength = Text.Length;
        try
        {
            Text.Reset(path, length);
            int open = _games.FindFirst();
            if (open < 0)
            {
                return "it is not an SGF file";
            }

            PropertyReader reader = Points.Reader;
            reader.Begin(Nodes.StartOfVariation(open), length);
            return check(reader);
        }
        finally
        {
            Text.Reset(openPath, openLength);
        }
    }

    /// <summary>Builds the tree of <see cref="Text"/>, which may be empty, and applies what the journal holds.</summary>
    /// <param name="signature">The file's signature, if it has just been checked.</param>
    /// <returns>False if the journal does not fit the file.</returns>
    public bool Load(Signature? signature)
    {
        bool trustKeptIndex = !Store.Failed;
        Store.Reset();
        try
        {
            Text.ForgetEdits();
            Faults.Reset();
            Index.Reset(signature, trustKeptIndex);
            int firstGame = _games.FindFirst();
            Nodes.Reset(firstGame < 0 ? Text.Length : firstGame);
            Cursor.Reset();
            Overlay.Reset();
            return Editor.IsLocked || Editor.Replay(_progress);
        }
        catch (CardException)
        {
            Store.Failed = true;
            throw;
        }
    }
}

/// <summary>Reads a game's root, and says why the game cannot be opened, or null.</summary>
internal delegate string? RootCheck(PropertyReader root);
