using Goban.Input;

namespace Goban.Simulator.Hardware;

/// <summary>The devices that can be simulated: one for each keymap file built into the program.</summary>
internal static class Devices
{
    public const string Default = "odroid-go";

    private const string Prefix = "keymaps/";

    /// <summary>The default device first, then the others by name.</summary>
    public static IEnumerable<string> Names => typeof(Devices).Assembly.GetManifestResourceNames()
        .Where(resource => resource.StartsWith(Prefix, StringComparison.Ordinal))
        .Select(resource => resource[Prefix.Length..])
        .OrderBy(name => name != Default).ThenBy(name => name, StringComparer.Ordinal);

    /// <exception cref="UserError">There is no such device.</exception>
    public static Keymap Load(string name)
    {
        using var file = typeof(Devices).Assembly.GetManifestResourceStream(Prefix + name.ToLowerInvariant())
            ?? throw new UserError($"there is no device '{name}'; 'goban devices' lists them");
        using var reader = new StreamReader(file);
        return Keymap.Parse(reader.ReadToEnd());
    }

    public static string Describe(Keymap keymap) =>
        $"{keymap.Width}x{keymap.Height} {keymap.Depth switch { 1 => "one bit", 2 => "grey", _ => "colour" }}";
}
