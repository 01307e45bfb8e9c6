using Goban.Rules;
using Goban.Text;

namespace Goban.Import;

/// <summary>
/// Pandanet's .ugf: a <c>[Header]</c> of lines like <c>Key=a,b</c>; <c>[Data]</c> with moves such as <c>QP,B1,1,0</c>
/// (point, colour, number, seconds), of which number 0 is a handicap stone; and <see cref="UgfComments"/>. A review
/// gives the moves again, with its variations, as a <see cref="UgfTree"/>.
/// </summary>
internal sealed class UgfRecord : Record
{
    private readonly Header _header = new("Size,Crypt,CoordinateType,Title,Place,Date,Rule,Hdcp,Winner,Copyright,Writer,Comment,PlayerB,PlayerW");
    private UgfComments _comments = null!;
    private bool _hasHeader;
    private int _size;
    private bool _countsFromTop;
    private bool _treeCountsFromTop;

    // The next move of [Data], or no colour after the last.
    private Stone _colour;
    private int _x;
    private int _y;
    private bool _isSetup;

    public override string Server => "Pandanet";

    public override Charset UsualCharset => Charset.ShiftJis;

    public override bool HasVariations => true;

    /// <summary>Says whether a line is one such as <c>[Data]</c>.</summary>
    public static bool IsSection(string line)
    {
        line = Fields.Trim(line);
        return line.Length > 3 && line[0] == '[' && line[1] is >= 'A' and <= 'Z' && line.IndexOf(']') == line.Length - 1 && line.IndexOf(' ') < 0;
    }

    public override bool TakeHeaderLine(string line)
    {
        _hasHeader |= Fields.Trim(line) == "[Header]";
        _header.Offer(Fields.At(line, '=', 0), Fields.From(line, line.IndexOf('=') + 1));
        return Fields.Trim(line) != "[Data]";
    }

    public override string? WriteInfo(InfoSink sgf)
    {
        if (!_hasHeader)
        {
            return "This is not a Pandanet record: it has no [Header]";
        }

        if (Get("Crypt", 1) is not ("" or "PLAIN_UGF_FILE"))
        {
            return "This Pandanet record is encrypted";
        }

        _size = Get("Size") == "" ? StandardSize : Fields.Number(Get("Size"));
        if (!IsSize(_size))
        {
            return "This Pandanet record's board size is not 1 to 52";
        }

        sgf.Start(_size);
        WriteFacts(sgf);
        return null;
    }

    protected override void WriteGame(SgfBuilder sgf, string? line)
    {
        _comments = new UgfComments(Comments);
        _countsFromTop = _treeCountsFromTop = Get("CoordinateType") == "JPN";
        WriteSetup(sgf);
        WriteMoves(sgf, new UgfTree(Variations));
        sgf.End();
    }

    private static string Result(string winner, string how)
    {
        if (winner is not ("B" or "W"))
        {
            return winner == "D" ? "0" : "";
        }

        return Results.Win(winner == "B", Fields.Hundredths(how)) + (how is "C" or "R" ? "R" : how is "T" or "F" ? how : "");
    }

    private string Get(string key) => _header.Get(key);

    private string Get(string key, int field) => Fields.At(Get(key), ',', field);

    private void WriteFacts(InfoSink sgf)
    {
        sgf.Info("PB", Get("PlayerB", 0));
        sgf.Info("BR", Get("PlayerB", 1));
        sgf.Info("PW", Get("PlayerW", 0));
        sgf.Info("WR", Get("PlayerW", 1));
        sgf.Info("EV", Get("Title").Trim([',']));
        sgf.Info("PC", Get("Place"));
        sgf.Info("DT", Fields.Date(Get("Date")));
        sgf.Info("RU", Get("Rule") == "JPN" ? "Japanese" : Get("Rule") == "CHN" ? "Chinese" : Get("Rule"));
        sgf.Info("HA", Fields.Number(Get("Hdcp", 0)) >= 2 ? Fields.Number(Get("Hdcp", 0)).ToString() : "");
        sgf.Info("KM", Fields.Real(Fields.Hundredths(Get("Hdcp", 1))));
        sgf.Info("RE", Result(Get("Winner", 0), Get("Winner", 1)));
        sgf.Info("CP", Get("Copyright"));
        sgf.Info("US", Get("Writer"));
        sgf.Info("GC", Get("Comment"));
    }

    private void ReadMove()
    {
        _colour = Stone.None;
        for (string? line = Lines.ReadStart(); line != null && !Fields.Starts(line, "["); line = Lines.ReadStart())
        {
            string point = Fields.At(line, ',', 0);
            string player = Fields.At(line, ',', 1);
            if (point.Length == 2 && player.Length > 0 && player[0] is 'B' or 'W')
            {
                _colour = player[0] == 'B' ? Stone.Black : Stone.White;
                _x = point[0] - 'A';
                _y = _countsFromTop ? point[1] - 'A' : _size - 1 - (point[1] - 'A');
                _isSetup = Fields.At(line, ',', 2) == "0";
                return;
            }

            if (Fields.Trim(line).Length > 0 && !Fields.Starts(player, "MK"))
            {
                NoteFault();
            }
        }
    }

    private void WriteSetup(SgfBuilder sgf)
    {
        Stone last = Stone.None;
        for (ReadMove(); _colour != Stone.None && _isSetup && sgf.IsOnBoard(_x, _y); ReadMove())
        {
            sgf.Setup(_colour, _x, _y, _colour != last);
            last = _colour;
        }
    }

    // The main line is that of [Data]. The tree adds the numbers of its nodes, and whatever [Data] lacks.
    private void WriteMoves(SgfBuilder sgf, UgfTree tree)
    {
        _comments.WriteOnMoves(sgf, 0, 0);
        _comments.WriteOnNode(sgf, 1);
        while (tree.NextNode(sgf))
        {
            if (tree.Colour == Stone.None || _colour == Stone.None)
            {
                WriteNode(sgf, tree);
            }
            else if (sgf.Moves > 0 || tree.Colour == _colour)
            {
                // The tree does not say from which side it counts its rows, but a move off the middle row shows that.
                bool isTelling = sgf.IsOnBoard(_x, _y) && 2 * _y != _size - 1 && (tree.Row == _y || tree.Row == _size - 1 - _y);
                _treeCountsFromTop = isTelling ? tree.Row == _y : _treeCountsFromTop;
                WriteMove(sgf);
                _comments.WriteOnNode(sgf, tree.Number);
            }
        }

        while (_colour != Stone.None)
        {
            WriteMove(sgf);
            if (!tree.Exists)
            {
                _comments.WriteOnNode(sgf, sgf.Moves + 1);
            }
        }

        _comments.WriteOnMoves(sgf, sgf.Moves + 1, int.MaxValue);
        while (tree.NextLine(sgf))
        {
            while (tree.NextNode(sgf))
            {
                WriteNode(sgf, tree);
            }
        }
    }

    private void WriteMove(SgfBuilder sgf)
    {
        sgf.Move(_colour, _x, _y);
        _comments.WriteOnMoves(sgf, sgf.Moves, sgf.Moves);
        ReadMove();
    }

    private void WriteNode(SgfBuilder sgf, UgfTree tree)
    {
        if (tree.Colour != Stone.None)
        {
            sgf.Move(tree.Colour, tree.Column, _treeCountsFromTop ? tree.Row : _size - 1 - tree.Row);
        }

        // Node 1 is the root, whose comments are written.
        if (tree.Number > 1 && _comments.HasNode(tree.Number))
        {
            if (tree.Colour == Stone.None)
            {
                sgf.Node();
            }

            _comments.WriteOnNode(sgf, tree.Number);
        }
    }
}
