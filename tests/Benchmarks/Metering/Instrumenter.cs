using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;
using static Mono.Cecil.Cil.Instruction;

namespace Goban.Benchmarks.Metering;

/// <summary>Copies an assembly so that it tells the <see cref="Meter"/> of every call, basic block and allocation.</summary>
internal sealed class Instrumenter
{
    private readonly MethodReference _enter;
    private readonly MethodReference _leave;
    private readonly MethodReference _count;
    private readonly MethodReference _allocated;
    private readonly MethodReference _keepAlive;

    private Instrumenter(ModuleDefinition module)
    {
        // Cecil's importer would bring in .NET's core library, beside the one that the firmware is built against.
        var host = AssemblyNameReference.Parse(typeof(Meter).Assembly.FullName);
        module.AssemblyReferences.Add(host);
        var meter = new TypeReference(typeof(Meter).Namespace, nameof(Meter), module, host);
        TypeSystem types = module.TypeSystem;
        _enter = Hook(nameof(Meter.Enter), types.Int32, types.Int32);
        _leave = Hook(nameof(Meter.Leave), types.Void, types.Int32);
        _count = Hook(nameof(Meter.Count), types.Void, types.Int32, types.Int32);
        _allocated = Hook(nameof(Meter.Allocated), types.Void, types.Object, types.Int32);
        _keepAlive = Hook(nameof(Meter.KeepAlive), types.Void, types.Object);

        MethodReference Hook(string name, TypeReference result, params TypeReference[] parameters)
        {
            var hook = new MethodReference(name, result, meter);
            Array.ForEach(parameters, type => hook.Parameters.Add(new ParameterDefinition(type)));
            return hook;
        }
    }

    /// <param name="methods">Gets each method's name, at the index by which the copy reports it.</param>
    public static byte[] Copy(string path, List<string> methods)
    {
        using var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(Path.GetDirectoryName(path));
        using var module = ModuleDefinition.ReadModule(path, new ReaderParameters { AssemblyResolver = resolver });
        var instrumenter = new Instrumenter(module);
        foreach (var method in module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody))
        {
            instrumenter.Instrument(method, methods.Count);
            methods.Add($"{module.Assembly.Name.Name} {method.DeclaringType.Name}.{method.Name}");
        }

        using var copy = new MemoryStream();
        module.Write(copy);
        return copy.ToArray();
    }

    private static HashSet<Instruction> BlockStarts(MethodBody body)
    {
        HashSet<Instruction> starts = [body.Instructions[0]];
        foreach (var instruction in body.Instructions)
        {
            starts.UnionWith(instruction.Operand switch { Instruction one => [one], Instruction[] many => many, _ => [] });
            if (instruction.OpCode.FlowControl is FlowControl.Branch or FlowControl.Cond_Branch or FlowControl.Return or FlowControl.Throw)
            {
                starts.Add(instruction.Next);
            }
        }

        return starts;
    }

    // Evaluating a string literal allocates on nanoCLR. So, we assume, does each library call that returns an object.
    private static bool Allocates(Instruction instruction) => instruction.OpCode.Code switch
    {
        Code.Newarr or Code.Box or Code.Ldstr => true,
        Code.Newobj => !((MethodReference)instruction.Operand).DeclaringType.IsValueType,
        Code.Call or Code.Callvirt => instruction.Operand is MethodReference { DeclaringType.Scope.Name: "mscorlib" } called && IsObject(called.ReturnType),
        _ => false,
    };

    private static bool IsObject(TypeReference type) =>
        !type.IsValueType && type.MetadataType is MetadataType.Class or MetadataType.Object or MetadataType.String or MetadataType.Array;

    /// <summary>Puts code before an instruction so that whatever jumped to the instruction now runs that code first.</summary>
    /// <returns>Where the instruction is now.</returns>
    private static Instruction Prepend(ILProcessor code, Instruction instruction, IReadOnlyList<Instruction> added)
    {
        var moved = Create(OpCodes.Nop);
        (moved.OpCode, moved.Operand) = (instruction.OpCode, instruction.Operand);
        (instruction.OpCode, instruction.Operand) = (added[0].OpCode, added[0].Operand);
        Append(code, instruction, [.. added.Skip(1), moved]);
        return moved;
    }

    private static void Append(ILProcessor code, Instruction instruction, IEnumerable<Instruction> added)
    {
        foreach (var next in added.Reverse())
        {
            code.InsertAfter(instruction, next);
        }
    }

    private void Instrument(MethodDefinition method, int id)
    {
        MethodBody body = method.Body;
        body.SimplifyMacros();
        ILProcessor code = body.GetILProcessor();
        Instruction[] original = [.. body.Instructions];
        HashSet<Instruction> starts = BlockStarts(body);
        var depth = new VariableDefinition(method.Module.TypeSystem.Int32);
        body.Variables.Add(depth);

        for (int i = 0; i < original.Length; i++)
        {
            Instruction instruction = original[i];
            if (starts.Contains(instruction))
            {
                int length = 1 + original.Skip(i + 1).TakeWhile(next => !starts.Contains(next)).Count();
                instruction = Prepend(code, instruction, [Create(OpCodes.Ldc_I4, id), Create(OpCodes.Ldc_I4, length), Create(OpCodes.Call, _count)]);
            }

            if (instruction.OpCode == OpCodes.Ret)
            {
                Prepend(code, instruction, [.. KeepLocalsAlive(method), Create(OpCodes.Ldloc, depth), Create(OpCodes.Call, _leave)]);
            }
            else if (Allocates(instruction))
            {
                Append(code, instruction, [Create(OpCodes.Dup), Create(OpCodes.Ldc_I4, id), Create(OpCodes.Call, _allocated)]);
            }
        }

        foreach (var instruction in new[] { Create(OpCodes.Ldc_I4, id), Create(OpCodes.Call, _enter), Create(OpCodes.Stloc, depth) })
        {
            code.InsertBefore(original[0], instruction);
        }
    }

    // An interpreter keeps what a local refers to until its method returns. The JIT would let go after the last use.
    private IEnumerable<Instruction> KeepLocalsAlive(MethodDefinition method) =>
        method.Body.Variables.Where(local => IsObject(local.VariableType)).Select(local => Create(OpCodes.Ldloc, local))
            .Concat(method.Parameters.Where(parameter => IsObject(parameter.ParameterType)).Select(parameter => Create(OpCodes.Ldarg, parameter)))
            .Concat(method.HasThis && !method.DeclaringType.IsValueType ? [Create(OpCodes.Ldarg_0)] : [])
            .SelectMany(load => new[] { load, Create(OpCodes.Call, _keepAlive) });
}
