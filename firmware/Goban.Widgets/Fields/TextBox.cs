using System;
using Goban.Drawing;
using Goban.Text;

namespace Goban.Widgets;

/// <summary>Characters being edited, with a caret, wrapped and scrolled into the space above the keyboard.</summary>
internal sealed class TextBox(Shell shell, int capacity)
{
    public char[] Text = new char[capacity];
    public int Length;
    public int Caret;

    private LineWrapper? _wrapper;
    private int _firstLine;

    // Where the caret was when the lines were last laid out.
    private int _caretLine;
    private int _caretX;

    /// <summary>Whether the caret is where a word would begin.</summary>
    public bool IsAtWordStart => Caret == 0 || Text[Caret - 1] == ' ';

    public bool HasRoom => Length + 2 < Text.Length;

    /// <summary>The height of a line, which is greater for text that the screen's font is too small for.</summary>
    public int Pitch => Wrapper.Font.Height;

    private int Width => shell.Canvas.Width - (2 * shell.Margin);

    private LineWrapper Wrapper => _wrapper ??= new LineWrapper(shell.Canvas.Fonts.Legible(shell.Font, ToString()), Width);

    public override string ToString() => new(Text, 0, Length);

    /// <summary>Replaces the text, and puts the caret at its end.</summary>
    public void Set(string text)
    {
        char[] characters = text.ToCharArray();
        Text = characters.Length < Text.Length ? Text : new char[characters.Length + capacity];
        Array.Copy(characters, Text, characters.Length);
        Caret = Length = characters.Length;
        _wrapper = null;
    }

    public void Insert(int codePoint)
    {
        int count = CodePoints.Length(codePoint);
        Array.Copy(Text, Caret, Text, Caret + count, Length - Caret);
        Caret = CodePoints.Put(codePoint, Text, Caret);
        Length += count;
        _wrapper = Wrapper.Font.IsLegible(codePoint) ? _wrapper : null;
    }

    /// <summary>Erases the last character that shows before the caret. Invisible ones go only when nothing else is left there.</summary>
    /// <returns>False if nothing lies before the caret.</returns>
    public bool Erase()
    {
        int caret = Caret;
        if (!Step(-1))
        {
            return false;
        }

        int end = Caret;
        end = Repertoire.IsIgnorable(CodePoints.Next(Text, Length, ref end)) ? caret : end;
        Array.Copy(Text, end, Text, Caret, Length - end);
        Length -= end - Caret;
        Caret += caret - end;
        return true;
    }

    /// <summary>Moves the caret over a character that shows.</summary>
    /// <returns>False at an end of the text.</returns>
    public bool Step(int direction)
    {
        int start = Caret;
        for (bool isUnseen = true; isUnseen && Caret + direction >= 0 && Caret + direction <= Length;)
        {
            int passed = Caret;
            Caret += direction;
            Caret += Caret > 0 && Caret < Length && CodePoints.IsLow(Text[Caret]) ? direction : 0;
            passed = direction > 0 ? passed : Caret;
            isUnseen = Repertoire.IsIgnorable(CodePoints.Next(Text, Length, ref passed));
        }

        return Caret != start;
    }

    /// <summary>Moves the caret to the line above or below.</summary>
    /// <returns>False if there is none.</returns>
    public bool StepLine(int direction)
    {
        FindCaret();
        var source = new StringSource(Text, Length);
        int start = 0;
        bool hasMore = true;
        for (int line = 0; line <= _caretLine + direction; line++)
        {
            if (!hasMore)
            {
                return false;
            }

            start = source.Position;
            hasMore = Wrapper.Read(source);
        }

        if (_caretLine + direction < 0)
        {
            return false;
        }

        Caret = Canvas.Fit(Wrapper.Font, Text, start, source.Position, _caretX);
        if (hasMore && Caret == source.Position)
        {
            Step(-1);
        }

        return true;
    }

    /// <param name="body">The first row of pixels that is the box's.</param>
    /// <param name="bottom">The first row of pixels that is not the box's.</param>
    public void Paint(Canvas canvas, int body, int bottom, bool all)
    {
        Theme theme = canvas.Theme;
        int pitch = Wrapper.Font.Height;
        int top = body + (shell.Padding / 4);
        int lines = (bottom - top) / pitch;
        int oldLine = _caretLine;
        int oldFirst = _firstLine;
        FindCaret();
        _firstLine = all ? 0 : _firstLine;
        _firstLine = _caretLine < _firstLine ? _caretLine : _caretLine >= _firstLine + lines ? _caretLine - lines + 1 : _firstLine;
        if (all)
        {
            canvas.Fill(0, body, canvas.Width, bottom - body, theme.Paper);
        }

        // An edit can pull a word up onto the line before the caret's, but changes nothing above that.
        int firstChanged = all || _firstLine != oldFirst ? _firstLine : (oldLine < _caretLine ? oldLine : _caretLine) - 1;
        var source = new StringSource(Text, Length);
        for (int line = 0; line < _firstLine + lines; line++)
        {
            Wrapper.Read(source);
            if (line >= _firstLine && line >= firstChanged)
            {
                Wrapper.Paint(canvas, shell.Margin, top + ((line - _firstLine) * pitch), theme.Text, theme.Paper);
            }
        }

        // The caret stands in the gap that follows each letter, which at the start of a line is in the margin.
        canvas.Fill(shell.Margin - 1, top, 1, lines * pitch, theme.Paper);
        canvas.Fill(shell.Margin - 1 + _caretX, top + ((_caretLine - _firstLine) * pitch), 1, pitch, theme.Accent);
    }

    private void FindCaret()
    {
        var source = new StringSource(Text, Length);
        int start = 0;
        for (_caretLine = 0; Wrapper.Read(source) && source.Position <= Caret; _caretLine++)
        {
            start = source.Position;
        }

        _caretX = Canvas.Measure(Wrapper.Font, Text, start, Caret - start);
    }
}
