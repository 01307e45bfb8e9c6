using System.Runtime.InteropServices;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Goban.Tests.Device;

/// <summary>.NET runs much that nanoCLR gets wrong, so the firmware's IL is read for it.</summary>
public sealed class FirmwareIlTests : IDisposable
{
    private readonly FolderResolver _assemblies = new(AppContext.BaseDirectory, RuntimeEnvironment.GetRuntimeDirectory());

    public static TheoryData<string> Firmware => [.. Directory.GetDirectories(Path.Combine(Repository.Root, "firmware"), "Goban.*").Select(folder => Path.GetFileName(folder))];

    public static TheoryData<string> Samples => [.. typeof(Traps).GetNestedTypes(System.Reflection.BindingFlags.NonPublic).Select(type => type.Name).Where(name => name.Contains('_'))];

    public void Dispose() => _assemblies.Dispose();

    [Theory]
    [MemberData(nameof(Firmware))]
    public void The_firmware_has_nothing_that_is_wrong_on_the_device(string name)
    {
        var violations = CheckAll(_assemblies.Load(name).MainModule);

        Assert.True(violations.Count == 0, string.Join('\n', violations));
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void Each_bad_construct_is_found(string sample)
    {
        var expected = Enum.Parse<Trap>(sample.Split('_')[0].TrimStart('I'));

        Assert.Contains(expected, ConstructRules.Check(Sample(sample)).Select(violation => violation.Trap));
    }

    [Fact]
    public void Constructs_that_work_are_let_through() => Assert.Empty(ConstructRules.Check(Sample(nameof(Traps.Harmless))));

    [Theory]
    [InlineData(nameof(Trap.TooManyCases), 255, 256)]
    [InlineData(nameof(Trap.TooManyLocals), 250, 251)]
    [InlineData(nameof(Trap.TooManyMembers), 254, 256)]
    [InlineData(nameof(Trap.LongJump), 30_000, 40_000)]
    [InlineData(nameof(Trap.TooMuchBytecode), 50_000, 66_000)]
    [InlineData(nameof(Trap.TooManyStrings), 50_000, 66_000)]
    [InlineData(nameof(Trap.TooManyArrayLiterals), 60_000, 70_000)]
    public void Each_size_is_refused_only_past_its_limit(string name, int fits, int overflows)
    {
        var trap = Enum.Parse<Trap>(name);

        Assert.Empty(SizeRules.Check(Grown(trap, fits)));
        Assert.Equal(trap, Assert.Single(SizeRules.Check(Grown(trap, overflows))).Trap);
    }

    [Theory]
    [InlineData("Goban.Game", 0, nameof(Trap.UpwardReference))]
    [InlineData("Goban.Sgf", 0, nameof(Trap.UpwardReference))]
    [InlineData("System.Runtime", 10, nameof(Trap.ForeignReference))]
    [InlineData("mscorlib", 4, nameof(Trap.ForeignReference))]
    public void The_rules_may_not_reference(string assembly, int version, string trap)
    {
        var rules = _assemblies.Load("Goban.Rules").MainModule;
        rules.AssemblyReferences.Add(new AssemblyNameReference(assembly, new Version(version, 0, 0, 0)));

        Assert.Contains(Enum.Parse<Trap>(trap), CheckAll(rules).Select(violation => violation.Trap));
    }

    [Fact]
    public void A_pointer_local_is_found()
    {
        var sample = Sample(nameof(Traps.Harmless));
        sample.Methods[0].Body.Variables.Add(new VariableDefinition(new PointerType(sample.Module.TypeSystem.Byte)));

        Assert.Equal(Trap.Pointer, Assert.Single(ConstructRules.Check(sample)).Trap);
    }

    [Fact]
    public void A_member_that_only_nanoFramework_has_is_found()
    {
        var platform = _assemblies.Load("Goban.Platform").MainModule;
        platform.GetMemberReferences().First(member => member.Name == "Substring").DeclaringType.Name = "SpanByte";

        Assert.Contains(ReferenceRules.Check(platform), violation => violation.Trap == Trap.MissingOnDotNet);
    }

    [Fact]
    public void An_init_accessor_of_another_assembly_is_found() =>
        Assert.Contains(ReferenceRules.CheckInitAccessors(Sample(nameof(Traps.ForeignInit)).Module), violation => violation.Where.Contains("TreatNullOblivious"));

    private static List<Violation> CheckAll(ModuleDefinition module) =>
        [.. ReferenceRules.Check(module), .. module.GetTypes().SelectMany(ConstructRules.Check), .. SizeRules.Check(module)];

    private TypeDefinition Sample(string name) =>
        _assemblies.Load("Firmware.Tests").MainModule.GetType(typeof(Traps).FullName).NestedTypes.Single(type => type.Name == name);

    /// <summary>Makes an assembly with <paramref name="size"/> of whatever the trap counts.</summary>
    private static ModuleDefinition Grown(Trap trap, int size)
    {
        var module = ModuleDefinition.CreateModule("Grown", ModuleKind.Dll);
        var type = new TypeDefinition("", "Grown", TypeAttributes.Class);
        module.Types.Add(type);
        var body = AddMethod(0);
        switch (trap)
        {
            case Trap.TooManyCases:
                body.Instructions.Add(Instruction.Create(OpCodes.Switch, Enumerable.Repeat(Instruction.Create(OpCodes.Ret), size).ToArray()));
                break;
            case Trap.TooManyLocals:
                Repeat(size, () => body.Variables.Add(new VariableDefinition(module.TypeSystem.Int32)));
                break;
            case Trap.TooManyMembers:
                Repeat(size, () => AddMethod(0));
                break;
            case Trap.LongJump:
                AddMethod(size);
                break;
            case Trap.TooMuchBytecode:
                Repeat(size / 1000, () => AddMethod(1000));
                break;
            case Trap.TooManyStrings:
                body.Instructions.Add(Instruction.Create(OpCodes.Ldstr, new string('x', size)));
                break;
            default:
                type.Fields.Add(new FieldDefinition("Font", FieldAttributes.Static, module.TypeSystem.Byte) { InitialValue = new byte[size] });
                break;
        }

        return module;

        MethodBody AddMethod(int bytes)
        {
            var method = new MethodDefinition("Method", MethodAttributes.Static, module.TypeSystem.Void);
            type.Methods.Add(method);
            Repeat(bytes, () => method.Body.Instructions.Add(Instruction.Create(OpCodes.Nop)));
            return method.Body;
        }
    }

    private static void Repeat(int times, Action action)
    {
        for (int i = 0; i < times; i++)
        {
            action();
        }
    }
}
