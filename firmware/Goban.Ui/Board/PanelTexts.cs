using Goban.Drawing;
using Goban.Game;
using Goban.Sgf;

namespace Goban.Ui;

/// <summary>Puts the panel's words in a <see cref="Status"/>. They are kept as characters, so that a step allocates nothing.</summary>
internal sealed class PanelTexts(GameInfo info, Status status, int chartWidth)
{
    private const int WideChart = 60;

    /// <summary>The name of the tool or mode.</summary>
    public string Tool = "";

    private readonly char[] _variation = "Variation".ToCharArray();
    private char[] _tool = status.Tool;
    private int _infoVersion = -1;
    private char[]? _winner;
    private char[]? _margin;
    private string? _heading;
    private string? _summary;

    public void SetTool(string tool)
    {
        if (tool != Tool)
        {
            Tool = tool;
            _tool = tool.ToCharArray();
        }
    }

    /// <param name="hasPlayers">False for the joseki dictionary, whose long first node is not worth reading for them.</param>
    public void ReadInfo(bool hasPlayers)
    {
        int version = info.Version;
        if (version != _infoVersion)
        {
            _infoVersion = version;
            status.BlackName = Text(hasPlayers, Property.PB, "Black").ToCharArray();
            status.WhiteName = Text(hasPlayers, Property.PW, "White").ToCharArray();
            status.BlackRank = Text(hasPlayers, Property.BR, "").ToCharArray();
            status.WhiteRank = Text(hasPlayers, Property.WR, "").ToCharArray();
            ReadResult(Text(hasPlayers, Property.RE, ""));
        }
    }

    /// <param name="isPlain">Whether there is neither a mode nor a tool to name, which leaves that place for other news.</param>
    /// <param name="isAtEnd">Whether the board shows the last node of the main line.</param>
    public void Show(BoardMode? mode, bool isPlain, bool isInVariation, bool isAtEnd)
    {
        status.Tool = !isPlain ? _tool : isInVariation ? _variation : isAtEnd && chartWidth == 0 && _winner != null ? _winner : _tool;
        if (mode == null || mode.Heading == null)
        {
            _heading = null;
            status.Heading = isAtEnd && mode == null ? _winner : null;
            status.Summary = _margin;
        }
        else if (mode.Heading != _heading || mode.Summary != _summary)
        {
            status.Heading = mode.Heading == _heading ? status.Heading : (_heading = mode.Heading).ToCharArray();
            status.Summary = ((_summary = mode.Summary) ?? "").ToCharArray();
        }
    }

    private string Text(bool isRead, Property name, string otherwise)
    {
        string text = isRead ? InfoText.Short(info, name) : "";
        return text == "" ? otherwise : text;
    }

    private void ReadResult(string result)
    {
        string winner = result;
        string margin = "";
        if (chartWidth > 0 && (result.StartsWith("B+") || result.StartsWith("W+")))
        {
            string by = result.Substring(2);
            winner = result[0] == 'B' ? "Black wins" : "White wins";
            margin = by == "" ? "" : by[0] == 'R' ? (chartWidth < WideChart ? "by resign" : "by resignation") : by[0] == 'T' ? "on time" : by[0] == 'F' ? "by forfeit" : "by " + by;
        }

        _winner = result == "" || result == "?" ? null : (result == "0" ? "Draw" : winner).ToCharArray();
        _margin = margin.ToCharArray();
    }
}
