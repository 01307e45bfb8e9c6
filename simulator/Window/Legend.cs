using Goban.Input;
using Goban.Simulator.Hardware;

namespace Goban.Simulator.Window;

/// <summary>Paints which key is which button, and what each does on the screen that is open.</summary>
internal sealed class Legend(Handheld handheld, WindowInput input, Painter painter, Layout layout)
{
    private const float KeysWidth = 122;
    private const float NameWidth = 106;

    private readonly Keymap _keymap = handheld.Keymap;
    private readonly float _unit = layout.Unit;

    public void Paint()
    {
        var box = layout.Legend;
        painter.Text(_keymap.Title, box.X, box.Y + (12 * _unit), 20 * _unit, Palette.Text);
        Heading(input.UsesGamepad ? "Gamepad" : "Key", 0);
        Heading("Button", KeysWidth);
        Heading("What it does here", KeysWidth + NameWidth);

        Binding[] bindings = handheld.IsOn ? handheld.Remote.Bindings() : [];
        for (int button = 0; button < _keymap.ButtonNames().Length; button++)
        {
            PaintButton(button, [.. bindings.Where(binding => binding.Button == button && binding.HeldButton < 0)]);
        }

        var playable = bindings.Where(binding => binding.HeldButton >= 0 && Captions(binding.HeldButton).Any() && Captions(binding.Button).Any());
        Binding[] chords = [.. playable.OrderBy(binding => binding.HeldButton).Take(Layout.MostChords)];
        foreach (var (number, chord) in chords.Index())
        {
            PaintChord(chord, layout.Chord(number, chords.Length));
        }

        // Enter stands for the button that plays, and in a field the keyboard types.
        (string Caption, string Label)[] shortCuts =
        [
            .. bindings.Where(binding => binding.Key is not (0 or '\n') && !input.IsTyping).Select(binding => (binding.Key == '\b' ? "Bksp" : binding.Gesture, binding.Label)),
            .. input.Controls.Actions(input.UsesGamepad).Where(_ => input.IsOnBoard).Select(key => (key.Caption, Input.Commands.Label(InputContext.Board, Input.Commands.Parse(key.Action)))),
        ];
        foreach (var (number, shortCut) in shortCuts.Index())
        {
            var place = layout.ShortCut(number, shortCuts.Length, _keymap.ButtonNames().Length);
            float x = PaintKey(shortCut.Caption, -1, place.X, place.Middle, 20 * _unit);
            painter.Text(shortCut.Label, x + (9 * _unit), place.Middle, 12 * _unit, Palette.QuietText);
        }

        foreach (var (number, hint) in Hints().Reverse().Index())
        {
            float middle = box.Bottom - ((6 + (21 * number)) * _unit);
            painter.Text(hint, box.X, middle, 13 * _unit, input.IsTyping ? Palette.Pressed : Palette.QuietText);
        }
    }

    private void Heading(string text, float x) =>
        painter.Text(text, layout.Legend.X + (x * _unit), layout.Row(0).Y - (10 * _unit), 12 * _unit, Palette.QuietText);

    private IEnumerable<string> Hints()
    {
        if (input.IsTyping && !input.UsesGamepad)
        {
            yield return "Type on your keyboard, or pick keys on the LCD.";
            yield return "After typing, Enter accepts. Esc cancels.";
            yield return "Shift+Enter starts a line. Ctrl+V pastes.";
            yield break;
        }

        yield return input.TouchButtons.Any() ? "Click a ninth of the LCD to touch it."
            : _keymap.HasTouch ? "Click or drag on the LCD to touch it."
            : "Click a point to play, or a row to choose it.";
        yield return _keymap.WheelMask != 0 ? "The mouse wheel is the scroll wheel." : "The mouse wheel steps through the game.";
        yield return "Drop an SGF file here to open it. F11: full screen.";
        yield return "Close the window at any time: nothing is lost.";
    }

    private void PaintButton(int button, Binding[] bindings)
    {
        var row = layout.Row(button);
        float x = row.X;
        foreach (string caption in Captions(button).Take(2))
        {
            x = PaintKey(caption, button, x, row.Middle, 28 * _unit) + (5 * _unit);
        }

        string name = _keymap.ButtonNames()[button];
        painter.Text(char.ToUpperInvariant(name[0]) + name[1..], row.X + (KeysWidth * _unit), row.Middle, 13 * _unit, Palette.Pressed);

        x = row.X + ((KeysWidth + NameWidth) * _unit);
        string? tap = bindings.FirstOrDefault(binding => !binding.IsLong)?.Label;
        string? hold = bindings.FirstOrDefault(binding => binding.IsLong)?.Label;
        float apart = tap != null && hold != null ? 8 * _unit : 0;
        if (tap != null)
        {
            painter.Text(tap, x, row.Middle - apart, 14 * _unit, Palette.Text);
        }

        if (hold != null)
        {
            painter.Text($"hold: {hold}", x, row.Middle + apart, 12 * _unit, Palette.QuietText);
        }
    }

    private void PaintChord(Binding chord, Box box)
    {
        float gap = 3 * _unit, keyHeight = 20 * _unit, size = 12 * _unit;
        float x = PaintKey(Captions(chord.HeldButton).First(), chord.HeldButton, box.X, box.Middle, keyHeight);
        x = painter.Text("+", x + gap, box.Middle, size, Palette.QuietText);
        x = PaintKey(Captions(chord.Button).First(), chord.Button, x + gap, box.Middle, keyHeight);
        painter.Text(chord.Label, x + (3 * gap), box.Middle, size, Palette.QuietText);
    }

    private IEnumerable<string> Captions(int button) => input.Controls.Captions(button, input.UsesGamepad, input.IsTyping);

    /// <returns>Where the key ends.</returns>
    private float PaintKey(string caption, int button, float x, float middle, float height)
    {
        bool down = button >= 0 && (handheld.Down & (1 << button)) != 0;
        float size = Math.Max(11 * _unit, height * 0.46f), depth = 2 * _unit, radius = height / 5;
        var key = new Box(x, middle - (height / 2), Math.Max(height, painter.Measure(caption, size) + (height / 2)), height);
        painter.FillRounded(key with { Y = key.Y + depth }, radius, Palette.KeyShadow);
        key = down ? key with { Y = key.Y + depth } : key;
        painter.FillRounded(key, radius, down ? Palette.Pressed : Palette.Key);
        painter.CentredText(caption, key, size, down ? Palette.Desk : Palette.Text);
        return key.Right;
    }
}
