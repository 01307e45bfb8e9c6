using Goban.Sgf;
using Goban.Text;

namespace Goban.Game;

/// <summary>The game information that holds at the current node, with the servers' dialects put into plain form.</summary>
internal sealed class GameInfo(OpenGame game)
{
    private readonly NodePool _nodes = game.Document.Nodes;
    private readonly PropertyDirectory _directory = new(game.Document.Nodes);

    /// <summary>Every property of game information.</summary>
    public static Property[] Names =>
    [
        Property.PB, Property.BR, Property.BT, Property.PW, Property.WR, Property.WT, Property.HA, Property.KM, Property.RU,
        Property.RE, Property.TM, Property.OT, Property.DT, Property.EV, Property.PC, Property.RO, Property.GN, Property.GC,
        Property.ON, Property.AN, Property.SO, Property.US, Property.CP,
    ];

    /// <summary>The komi in half points.</summary>
    public int Komi => KomiText.Halves(Get(Property.KM));

    public int Handicap => KomiText.Halves(Get(Property.HA)) / 2;

    /// <summary>Whether the rules let two or more stones commit suicide.</summary>
    public bool AllowsSuicide => Get(Property.RU).ToUpper() is "NZ" or "GOE" or "NEW ZEALAND" or "ING";

    /// <summary>Returns a property's name as a file spells it.</summary>
    public static string Spell(Property name) =>
        (int)name > 0xFF ? new string([(char)((int)name >> 8), (char)((int)name & 0xFF)]) : new string((char)name, 1);

    /// <summary>Returns a value as it is shown, up to <see cref="CodePoints.BeginningLength"/> characters, or an empty string.</summary>
    public string Get(Property name)
    {
        string value = CodePoints.Beginning(Read(name)).Trim();
        return name == Property.KM ? KomiText.Shown(value, IsFromFox()) : value;
    }

    /// <summary>Returns the whole text of a value, which may be empty.</summary>
    public ITextSource Read(Property name) => Open(name);

    public ValueText Open(Property name)
    {
        game.Ready();
        var text = new ValueText(game.Document.Text, game.Charset);
        text.Open(Find(NodeOf(name), name), name, name == Property.GC);
        if (text.End == 0 && name is Property.EV or Property.DT or Property.KM)
        {
            // Oro and the Nihon Ki-in use these for event, date and komi. In SGF, TE holds one digit and KO nothing.
            Property alias = name == Property.EV ? Property.TE : name == Property.DT ? Property.RD : Property.KO;
            text.Open(Find(game.RootNode, alias), alias, false);
            if (name == Property.EV && text.End == 1)
            {
                text.Open(null, name, false);
            }
        }

        return text;
    }

    /// <summary>Returns the node that holds a property, or should: game information may lie below the root.</summary>
    public int NodeOf(Property name)
    {
        int last = game.Position.InfoNode;
        int root = game.RootNode;
        return last != Node.None && last != root && ((_nodes.Info(root) & NodeInfo.HasGameInfo) == 0 || _nodes.Read(last).Find(name)) ? last : root;
    }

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
