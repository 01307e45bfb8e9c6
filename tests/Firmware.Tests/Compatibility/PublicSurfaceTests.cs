using Goban.Platform;
using Mono.Cecil;

namespace Goban.Tests.Compatibility;

public class PublicSurfaceTests
{
    [Fact]
    public void What_is_public_is_what_was_promised()
    {
        string[] promised = File.ReadAllLines(Path.Combine(Repository.Root, "tests", "Firmware.Tests", "Compatibility", "public-surface.txt"));
        string[] present = [.. Directory.GetFiles(Path.GetDirectoryName(typeof(IHost).Assembly.Location)!, "Goban.*.dll").SelectMany(Surface)];

        Assert.Empty(promised.Except(present));
        string[] added = [.. present.Except(promised).Order(StringComparer.Ordinal)];
        Assert.True(added.Length == 0, "Make these internal, or promise them in public-surface.txt:\n" + string.Join('\n', added));
    }

    private static List<string> Surface(string assembly)
    {
        using var module = ModuleDefinition.ReadModule(assembly);
        return [.. module.Types.Where(type => type.IsPublic).SelectMany(type => type.Methods.Where(method => method.IsPublic).Select(method => method.FullName)
            .Concat(type.Fields.Where(field => field.IsPublic).Select(field => field.HasConstant ? $"{field.FullName} = {field.Constant}" : field.FullName))
            .Append(type.FullName))];
    }
}
