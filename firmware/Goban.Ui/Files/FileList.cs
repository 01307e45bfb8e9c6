using Goban.Drawing;
using Goban.Game;
using Goban.Text;
using Goban.Widgets;

namespace Goban.Ui;

/// <summary>
/// A list in which what the files hold is filled in after their names: beneath each name on a large LCD, and for the selected
/// one in a <see cref="FilePane"/>. Large files are counted last.
/// </summary>
/// <param name="wanted">What the files were searched for, in lower case, or null.</param>
internal abstract class FileList(Shell shell, FileActions files, string title, string? wanted = null) : ListScreen(shell, title)
{
    private const int NoteLines = 2;

    protected readonly FileActions Files = files;

    private readonly int _noteHeight = FilePane.IsLarge(shell) ? NoteLines * Fonts.MediumHeight : 0;
    private FileDetails? _details;
    private FilePane? _pane;
    private int _paneOf = -1;

    // A bit for each row on the LCD: those without their note, and those of which only the start has been read.
    private int _unnoted;
    private int _uncounted;
    private int _line;

    public override int PaneWidth { get; } = FilePane.WidthOn(shell);

    public override int PaneHeight { get; } = FilePane.HeightOn(shell);

    public override bool IsFilling => base.IsFilling || (Count > 0 && ((_unnoted | _uncounted) != 0 || _paneOf != Selected || !_pane!.IsPainted));

    /// <summary>What the pane says of a row that is no file.</summary>
    protected virtual string Help => "";

    private FileDetails Details => _details ??= Files.Details(wanted);

    public override string DetailsOf(Row row)
    {
        if (row is not FileRow file)
        {
            return base.DetailsOf(row);
        }

        FileSummary summary = Details.GetNow(file.Place, Count, file.Path);
        return FileDetails.Join(row.Value, ": ", FileDetails.Join(FileDetails.Heading(summary), ", ", FileDetails.Facts(summary)));
    }

    public override void Paint(Canvas canvas, bool all)
    {
        if (Count > 0 && (all || End == 0))
        {
            FilePane.Clear(Shell);
            _paneOf = -1;
        }

        base.Paint(canvas, all);
    }

    public override void SeePage()
    {
        _unnoted = _noteHeight == 0 ? 0 : (1 << (End - First)) - 1;
        _uncounted = _line = 0;
        _paneOf = -1;
    }

    public override void Fill()
    {
        if (base.IsFilling)
        {
            base.Fill();
        }
        else if (_unnoted != 0)
        {
            _pane = null;
            _paneOf = -1;
            _unnoted = Note(_unnoted, false);
        }
        else if (_paneOf != Selected)
        {
            BeginPane();
        }
        else if (!_pane!.IsPainted)
        {
            _pane.Step();
        }
        else
        {
            _uncounted = Note(_uncounted, true);
        }
    }

    public override void Release()
    {
        _details = null;
        _pane = null;
        _paneOf = -1;
        base.Release();
    }

    protected Row RowOf(int index, string path, string label, string value, Act open) => new FileRow(label, value, open, _noteHeight, index, path);

    private void BeginPane()
    {
        FileSummary? summary = null;
        _pane = null;
        _paneOf = -1;
        _line = 0;
        _uncounted = _noteHeight == 0 ? 0 : _uncounted;
        if (RowAt(Selected) is FileRow file && (summary = Details.Get(Selected, file.Path, false)) == null)
        {
            return;
        }

        _uncounted |= summary == null || summary.IsFinal ? 0 : 1 << (Selected - First);
        _pane = new FilePane(Shell, Details.Card, Details.HidesEndings ? null : summary, summary == null ? Help : WordsFor(summary));
        _paneOf = Selected;
    }

    private string WordsFor(FileSummary file)
    {
        string heading = FileDetails.Heading(file);
        string occasion = file.Fault != null || heading == FileDetails.Occasion(file) ? "" : FileDetails.Occasion(file);
        return FileDetails.Join(FileDetails.Join(heading, "\n", _noteHeight == 0 ? FileDetails.Facts(file) : ""), "\n", occasion);
    }

    /// <summary>Does a slice of reading or painting the note of the first of some rows.</summary>
    /// <returns>The rows that are left.</returns>
    private int Note(int rows, bool counts)
    {
        int index = View.FirstOf(rows);
        int bit = 1 << (index - First);
        if (RowAt(index) is not FileRow file)
        {
            return rows & ~bit;
        }

        FileSummary? summary = Details.Get(index, file.Path, counts);
        if (summary == null)
        {
            return rows;
        }

        if (_noteHeight > 0)
        {
            string heading = FileDetails.Heading(summary);
            string line = _line == 0 && heading != "" ? heading : _line == 0 || heading != "" ? FileDetails.Facts(summary) : "";
            PaintLine(View.BottomOf(index) - _noteHeight + (_line * Fonts.MediumHeight), line);
            if (++_line < NoteLines)
            {
                return rows;
            }
        }

        _line = 0;
        _uncounted |= summary.IsFinal ? 0 : bit;
        _paneOf = index == _paneOf ? -1 : _paneOf;
        return rows & ~bit;
    }

    private void PaintLine(int y, string text)
    {
        Canvas canvas = Shell.Canvas;
        int width = canvas.Width - PaneWidth - Shell.ScrollBarWidth - Shell.Margin - 1;
        canvas.Text(canvas.Fonts.Medium, text, Shell.Margin, y, width, Fonts.MediumHeight, canvas.Theme.DimText, canvas.Theme.Paper);
    }
}
