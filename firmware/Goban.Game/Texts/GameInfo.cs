using Goban.Rules;
using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>The game information that holds at the current node, with the servers' dialects put into plain form.</summary>
internal sealed class GameInfo(OpenGame game)
{
    private readonly NodePool _nodes = game.Document.Nodes;
    private readonly PropertyDirectory _directory = new(game.Document.Nodes);
    private int _infoNode;
    private int _changes;
    private bool _hidesResult;

    /// <summary>Every property of game information.</summary>
    public static Property[] Names =>
    [
        Property.PB, Property.BR, Property.BT, Property.PW, Property.WR, Property.WT, Property.HA, Property.KM, Property.RU,
        Property.RE, Property.TM, Property.OT, Property.DT, Property.EV, Property.PC, Property.RO, Property.GN, Property.GC,
        Property.ON, Property.AN, Property.SO, Property.US, Property.CP,
    ];

    /// <summary>Grows whenever any of it may have changed, or may have been cut short by a card fault.</summary>
    public int Version
    {
        get
        {
            if (game.Position.InfoNode != _infoNode)
            {
                _infoNode = game.Position.InfoNode;
                _changes++;
            }

            return _changes + game.GamesShown + game.Document.Overlay.Rewrites + game.Document.Text.Faults;
        }
    }

    /// <summary>The komi in half points.</summary>
    public int Komi => ReadKomi().Halves;

    public int Handicap => new KomiText(Get(Property.HA)).Halves / 2;

    /// <summary>The rules that RU names. Without it, a komi in stones shows that area was counted.</summary>
    public Ruleset Rules => Get(Property.RU) == "" && ReadKomi().IsInStones ? new Ruleset("Chinese") : new Ruleset(Get(Property.RU));

    /// <summary>Returns a property's name as a file spells it.</summary>
    public static string Spell(Property name) =>
        (int)name > 0xFF ? new string([(char)((int)name >> 8), (char)((int)name & 0xFF)]) : new string((char)name, 1);

    /// <summary>Reads the game's text in the player's choice of encoding, or with <see cref="Charset.Unknown"/> by the guess.</summary>
    public void ReadAs(Charset charset)
    {
        game.Charset.Chosen = charset;
        _changes++;
    }

    public bool HidesResult => _hidesResult;

    /// <summary>Has <see cref="Read"/> and <see cref="Get"/> give nothing for the result, or for the game's comment, which often tells it.</summary>
    public void HideResult(bool hides)
    {
        _hidesResult = hides;
        _changes++;
    }

    /// <summary>Returns a value as it is shown, up to <see cref="CodePoints.BeginningLength"/> characters, or an empty string.</summary>
    public string Get(Property name) => name == Property.KM ? ReadKomi().Shown : Beginning(name);

    /// <summary>Returns the whole text of a value, which may be empty.</summary>
    public ITextSource Read(Property name) => _hidesResult && name is Property.RE or Property.GC ? Nothing(name) : Open(name);

    public ValueText Open(Property name)
    {
        game.Ready();
        var text = new ValueText(game.Document.Text, game.Charset);
        text.Open(Find(NodeOf(name), name), name, name == Property.GC);
        if (text.End == 0)
        {
            OpenAlias(text, name);
        }

        return text;
    }

    /// <summary>Within an edit of a property, removes the alias that stood for it, or that would once it is removed.</summary>
    public void DropAlias(EditScope scope, Property name, bool isRemoved)
    {
        var text = new ValueText(game.Document.Text, game.Charset);
        text.Open(Find(NodeOf(name), name), name, false);
        if ((isRemoved || text.End == 0) && OpenAlias(text, name))
        {
            scope.ChangeAt(game.RootNode, NodeChange.Set(AliasOf(name), null));
        }
    }

    /// <summary>Returns the node that holds a property, or should: game information may lie below the root.</summary>
    public int NodeOf(Property name)
    {
        int last = game.Position.InfoNode;
        int root = game.RootNode;
        return last != Node.None && last != root && ((_nodes.Info(root) & NodeInfo.HasGameInfo) == 0 || _nodes.Read(last).Find(name)) ? last : root;
    }

    // Oro and the Nihon Ki-in use these for event, date and komi.
    private static Property AliasOf(Property name) =>
        name == Property.EV ? Property.TE : name == Property.DT ? Property.RD : name == Property.KM ? Property.KO : Property.Unknown;

    /// <returns>Whether the root has an alias of the property. If not, the text is empty.</returns>
    private bool OpenAlias(ValueText text, Property name)
    {
        Property alias = AliasOf(name);
        text.Open(alias == Property.Unknown ? null : Find(game.RootNode, alias), alias, false);

        // In SGF, TE holds one digit and KO nothing.
        if (alias == Property.TE && text.End == 1)
        {
            text.Open(null, name, false);
        }

        return text.End > 0;
    }

    private ValueText Nothing(Property name)
    {
        var text = new ValueText(game.Document.Text, game.Charset);
        text.Open(null, name, false);
        return text;
    }

    private string Beginning(Property name) => CodePoints.Beginning(Read(name)).Trim();

    private KomiText ReadKomi() => new(Beginning(Property.KM), IsFromFox());

    private PropertyReader? Find(int node, Property name) => _directory.Read(node, name, game.Loads);

    private bool IsFromFox()
    {
        PropertyReader? reader = Find(game.RootNode, Property.AP);
        while (reader != null && reader.Find(Property.AP))
        {
            if (reader.ShortValue() == "foxwq")
            {
                return true;
            }
        }

        return false;
    }
}
