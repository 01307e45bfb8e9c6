using System.Runtime.InteropServices;
using Mono.Cecil;

namespace Goban.Tests.Device;

/// <summary>What each layer keeps to itself, read from the IL.</summary>
public sealed class LayeringTests : IDisposable
{
    private readonly FolderResolver _assemblies = new(AppContext.BaseDirectory, RuntimeEnvironment.GetRuntimeDirectory());

    public void Dispose() => _assemblies.Dispose();

    [Theory]
    [InlineData("Goban.Ui")]
    [InlineData("Goban.Widgets")]
    [InlineData("Goban.Drawing")]
    public void The_screens_know_nothing_of_the_document_or_of_a_nodes_bits(string name) => Assert.Empty(TreeDetailsIn(name));

    [Fact]
    public void The_check_finds_the_document_where_it_is_used() =>
        Assert.Superset(new HashSet<string> { "SgfDocument", "NodePool" }, TreeDetailsIn("Goban.Game").ToHashSet());

    [Fact]
    public void Only_the_loop_and_the_hosts_view_see_all_the_parts()
    {
        var users = _assemblies.Load("Goban.Ui").MainModule.GetTypes().Where(UsesParts).Select(type => (type.DeclaringType ?? type).Name);

        Assert.Equal(["Catalogue", "GobanPlugin", "KeysAndTouch", "MainLoop", "Parts", "RemoteControl", "SettingsKeeper", "Snapshot"], users.Distinct().Order());
    }

    private static bool UsesParts(TypeDefinition type) => type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions)
        .Any(instruction => instruction.Operand is MemberReference { DeclaringType.Name: "Parts" });

    // A constant of NodeInfo leaves no trace in the IL, so the members that hand out such bits are looked for.
    private IEnumerable<string> TreeDetailsIn(string name)
    {
        ModuleDefinition module = _assemblies.Load(name).MainModule;
        return module.GetTypeReferences().Where(type => type is { Namespace: "Goban.Sgf", Name: not ("Property" or "Grammar") }).Select(type => type.Name)
            .Concat(module.GetMemberReferences().Select(member => $"{member.DeclaringType.Name}.{member.Name}")
                .Where(member => member is "CurrentNode.Info" or "Position.PointOf" or "EditScope.ToSgf"));
    }
}
