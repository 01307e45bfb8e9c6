using System.Runtime.InteropServices;
using Mono.Cecil;

namespace Goban.Tests.Device;

/// <summary>Checks that an assembly uses only the layers below it, and only what nanoCLR and .NET both have.</summary>
internal static class ReferenceRules
{
    private static readonly Version CoreLibrary = new(1, 17, 11, 0);

    private static readonly Dictionary<string, string> MayReference = new()
    {
        ["Platform"] = "",
        ["Rules"] = "Platform",
        ["Sgf"] = "Platform",
        ["Text"] = "Platform",
        ["Input"] = "Platform",
        ["Music"] = "Platform",
        ["Engine"] = "Platform Rules",
        ["Import"] = "Platform Rules Text",
        ["Game"] = "Platform Rules Sgf Text Import",
        ["Drawing"] = "Platform Rules Sgf Text Game",
        ["Widgets"] = "Platform Text Input Drawing",
        ["Ui"] = "Platform Rules Sgf Text Import Game Engine Input Drawing Widgets Music",
    };

    public static IEnumerable<Violation> Check(ModuleDefinition module) =>
        CheckDirection(module).Concat(CheckDotNetHas(module)).Concat(CheckInitAccessors(module));

    /// <summary>Such a call names nanoFramework's own IsExternalInit, which .NET does not find in its mscorlib.</summary>
    public static IEnumerable<Violation> CheckInitAccessors(ModuleDefinition module) => module.GetMemberReferences()
        .Where(member => member is MethodReference { ReturnType: RequiredModifierType { ModifierType.Name: "IsExternalInit" } })
        .Select(member => new Violation(Trap.MissingOnDotNet, $"an init accessor of another assembly, {member.FullName}"));

    private static IEnumerable<Violation> CheckDirection(ModuleDefinition module)
    {
        string name = module.Assembly.Name.Name;
        var below = MayReference.GetValueOrDefault(name["Goban.".Length..], "").Split(' ').Select(layer => "Goban." + layer).ToList();
        return module.AssemblyReferences
            .Where(used => !below.Contains(used.Name) && !(used.Name == "mscorlib" && used.Version == CoreLibrary))
            .Select(used => new Violation(
                used.Name.StartsWith("Goban.", StringComparison.Ordinal) ? Trap.UpwardReference : Trap.ForeignReference,
                $"{name} references {used.Name} {used.Version}"));
    }

    /// <summary>A member that only nanoFramework has compiles, and then fails when the simulator first calls it.</summary>
    private static List<Violation> CheckDotNetHas(ModuleDefinition module)
    {
        using var runtime = new FolderResolver(RuntimeEnvironment.GetRuntimeDirectory());
        var dotNet = new MetadataResolver(runtime);
        return [.. module.GetMemberReferences()
            .Where(member => member.DeclaringType is { IsArray: false, Scope.Name: "mscorlib" })
            .Where(member => member switch
            {
                MethodReference method => dotNet.Resolve(method) is null or { IsPrivate: true } or { IsAssembly: true },
                FieldReference field => dotNet.Resolve(field) is null or { IsPublic: false },
                _ => false,
            })
            .Select(member => new Violation(Trap.MissingOnDotNet, member.FullName))];
    }
}
