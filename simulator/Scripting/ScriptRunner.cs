using System.Globalization;
using Goban.Simulator.Hardware;
using StbImageWriteSharp;

namespace Goban.Simulator.Scripting;

/// <summary>Carries out the steps of a script, one a line, on a device that is switched on.</summary>
internal sealed class ScriptRunner(Handheld handheld, Stream output)
{
    public const int FailedStep = 2;

    private const int LongestWaitSeconds = 7 * 24 * 3600;

    /// <summary>Runs to the end, or to a step that cannot be carried out. Either way nothing is saved or closed afterwards.</summary>
    /// <returns>The exit code.</returns>
    public int Run(TextReader script, TextWriter errors)
    {
        for (int number = 1; script.ReadLine()?.TrimStart() is string line; number++)
        {
            try
            {
                if (line is not ("" or ['#', ..]))
                {
                    handheld.WarnOfName();
                    Step(line);
                }
            }
            catch (UserError error)
            {
                errors.WriteLine($"goban: line {number}: {line.TrimEnd()}: {error.Message}");
                return FailedStep;
            }
        }

        return 0;
    }

    private static void Require(string? refusal)
    {
        if (refusal != null)
        {
            throw new UserError(refusal);
        }
    }

    private void Step(string line)
    {
        string[] parts = line.Split([' ', '\t'], 2);
        string word = parts[0];
        string text = parts.Length > 1 ? parts[1] : "";
        string Argument(string name) => text.Trim() is { Length: > 0 } given ? given : throw new UserError($"{name} is missing");

        switch (word)
        {
            case "press" or "hold" when KeyOf(text.Trim()) is > 0 and int key:
                handheld.Type(key);
                break;
            case "press" or "hold":
                handheld.Press([.. Argument("the button").Split('+', StringSplitOptions.TrimEntries).Select(Button)], isLong: word == "hold");
                break;
            case "touch":
                Touch(Argument("the pixel"));
                break;
            case "do":
                Do(Argument("the action"));
                break;
            case "cursor":
                Require(handheld.Remote.Cursor(Argument("the point")));
                break;
            case "choose":
                Require(handheld.Remote.Choose(Argument("the label")));
                break;
            case "select":
                Require(handheld.Remote.Select(Argument("the label")));
                break;
            case "type":
                Require(handheld.Remote.Type(text));
                break;
            case "open":
                Require(handheld.Remote.Open(Argument("the path")));
                break;
            case "wait":
                Wait(Argument("the number of seconds"));
                break;
            case "screenshot":
                Screenshot(Argument("the file"));
                break;
            case "state":
                Require(text.Trim() == "" ? null : "nothing may follow state");
                StateLine.Write(handheld, output);
                break;
            default:
                throw new UserError("unknown step; the steps are press, hold, touch, do, cursor, choose, select, type, open, wait, screenshot and state");
        }
    }

    private int Button(string name)
    {
        var keymap = handheld.Keymap;
        int number = keymap.FindButton(name);
        return number >= 0
            ? 1 << number
            : throw new UserError($"{keymap.Name} has no button '{name}'; it has {string.Join(", ", keymap.ButtonNames())}"
                + (keymap.HasKeyboard ? ", and keys that are pressed alone: a character, enter, backspace or space" : ""));
    }

    /// <returns>The character of a key of the device's keyboard, or 0.</returns>
    private int KeyOf(string name) =>
        !handheld.Keymap.HasKeyboard || handheld.Keymap.FindButton(name) >= 0 ? 0 : name is [> ' ' and <= '~'] ? name[0] : handheld.Keymap.FindKey(name);

    private void Touch(string argument)
    {
        var keymap = handheld.Keymap;
        Require(keymap.HasTouch ? null : $"{keymap.Name} has no touch screen that gives pixels");
        if (argument.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries) is not [string across, string down]
            || !int.TryParse(across, NumberStyles.None, CultureInfo.InvariantCulture, out int x) || x >= keymap.Width
            || !int.TryParse(down, NumberStyles.None, CultureInfo.InvariantCulture, out int y) || y >= keymap.Height)
        {
            throw new UserError($"'{argument}' is not a pixel from 0 0 to {keymap.Width - 1} {keymap.Height - 1}");
        }

        handheld.Touch((x, y));
        handheld.Touch(null);
    }

    private void Do(string argument)
    {
        string[] words = argument.Split([' ', '\t'], 2, StringSplitOptions.TrimEntries);
        int times = 1;
        if (words.Length > 1 && !int.TryParse(words[1], NumberStyles.None, CultureInfo.InvariantCulture, out times))
        {
            throw new UserError($"'{words[1]}' is not a number of times");
        }

        for (int done = 0; done < times; done++)
        {
            Require(handheld.Remote.Do(words[0]));
        }
    }

    private void Wait(string argument)
    {
        if (!decimal.TryParse(argument, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal seconds)
            || seconds > LongestWaitSeconds)
        {
            throw new UserError($"'{argument}' is not a number of seconds from 0 to {LongestWaitSeconds}");
        }

        handheld.Wait((long)(seconds * 1000));
    }

    private void Screenshot(string file)
    {
        var lcd = handheld.Lcd;
        try
        {
            using var png = File.Create(file);
            new ImageWriter().WritePng(lcd.ToRgb(), lcd.Width, lcd.Height, ColorComponents.RedGreenBlue, png);
        }
        catch (Exception fault) when (UserError.IsFileFault(fault) || fault is ArgumentException)
        {
            throw new UserError(fault.Message);
        }
    }
}
