using Goban.Game;
using Goban.Rules;
using Goban.Sgf;

namespace Goban.Ui;

/// <summary>Starts games against the computer, and remembers their terms for the next.</summary>
internal sealed class Matches(Session session, Computer computer, FileActions files, Settings settings, Notices notices, Matches.Starter start)
{
    /// <summary>Starts a <see cref="Match"/> at the current node.</summary>
    public delegate void Starter(Stone player, int level);

    public int Level
    {
        get => settings[Setting.Level] is >= Engine.Level.Lowest and <= Engine.Level.Highest ? settings[Setting.Level] : Engine.Level.Default;
        set => settings[Setting.Level] = value;
    }

    public Stone Colour => settings.IsOn(Setting.TakesWhite) ? Stone.White : Stone.Black;

    public bool StartNew(Terms terms)
    {
        NewGame game = terms.Game;
        bool hasBegun = CanPlay(game.Width, game.Height) && files.New(game);
        if (hasBegun)
        {
            Level = terms.Level;
            start(terms.Player, terms.Level);
        }

        return hasBegun;
    }

    /// <summary>Has the computer take the other colour from the current node on. It signs the game only where that has no name.</summary>
    public void StartHere(Stone player)
    {
        if (!CanPlay(session.Game.Diagram.Width, session.Game.Diagram.Height))
        {
            return;
        }

        Property name = player == Stone.Black ? Property.PW : Property.PB;
        if (session.Info.Get(name) != "" || session.Texts.SetInfo(name, Terms.NameOf(Level)))
        {
            start(player, Level);
            notices.Tell("You are " + Colours.Name(player) + ", against level " + Level.ToString());
        }
    }

    private bool CanPlay(int width, int height)
    {
        string? refusal = computer.Refusal(width, height);
        notices.Tell(refusal);
        return refusal == null;
    }
}
