using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Goban.Tests.Device;

/// <summary>Finds the C# constructs that nanoCLR gets wrong.</summary>
internal static class ConstructRules
{
    // The compiler's hash for a switch on strings is a uint that is only ever compared, which works.
    private const string StringHash = "ComputeStringHash";

    public static IEnumerable<Violation> Check(TypeDefinition type)
    {
        if (type.FullName.StartsWith("<PrivateImplementationDetails>", StringComparison.Ordinal))
        {
            return [];
        }

        var declared = TrapsOf(type).Select(trap => new Violation(trap, type.FullName));
        var fields = type.Fields.SelectMany(field => TrapsOfUsing(field.FieldType).Select(trap => new Violation(trap, field.FullName)));
        var methods = type.Methods.SelectMany(method => TrapsOf(method).Select(trap => new Violation(trap, method.FullName)));
        return declared.Concat(fields).Concat(methods).Concat(StaticReads.Check(type)).Distinct();
    }

    private static IEnumerable<Trap> TrapsOf(TypeDefinition type)
    {
        if (type.HasGenericParameters || type.BaseType is GenericInstanceType || type.Interfaces.Any(i => i.InterfaceType.IsGenericInstance))
        {
            yield return Trap.Generic;
        }

        if (type.IsValueType && !type.IsEnum)
        {
            yield return Trap.Struct;
        }
    }

    private static List<Trap> TrapsOf(MethodDefinition method)
    {
        var traps = method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType).SelectMany(TrapsOfUsing).ToList();
        if (method.HasGenericParameters)
        {
            traps.Add(Trap.Generic);
        }

        if (HidesVirtualMethod(method))
        {
            traps.Add(Trap.HiddenVirtualMethod);
        }

        if (!method.HasBody)
        {
            return traps;
        }

        if (method.DeclaringType.IsInterface && !method.IsStatic)
        {
            traps.Add(Trap.DefaultInterfaceMethod);
        }

        var code = method.Body.Instructions;
        bool switchesOnString = code.Any(instruction => instruction.Operand is MethodReference { Name: StringHash });
        traps.AddRange(method.Body.Variables
            .Where(local => !(switchesOnString && local.VariableType.MetadataType == MetadataType.UInt32))
            .SelectMany(local => TrapsOfUsing(local.VariableType)));
        traps.AddRange(code.SelectMany(TrapsOf));
        traps.AddRange(code.SelectMany(instruction => LibraryRules.TrapsOf(instruction, method.Body)));
        traps.AddRange(LongRules.TrapsOf(method.Body));
        if (code.Any(BoxesEnum) && code.Any(TurnsObjectIntoText))
        {
            traps.Add(Trap.EnumAsText);
        }

        return traps;
    }

    private static IEnumerable<Trap> TrapsOf(Instruction instruction) => instruction switch
    {
        { OpCode.Code: Code.Localloc } => [Trap.StackAlloc],
        _ when instruction.OpCode.Name.Contains(".ovf", StringComparison.Ordinal) => [Trap.CheckedArithmetic],
        { OpCode.Code: Code.Conv_U4 } => [Trap.Unsigned],
        { Operand: string text } when text.Any(c => c == '\0' || char.IsSurrogate(c)) => [Trap.NulOrSurrogateInString],
        { Operand: GenericInstanceMethod } => [Trap.Generic],
        { Operand: MethodReference { Name: not StringHash } called } => TrapsOfUsing(called.ReturnType).Concat(TrapsOfUsing(called.DeclaringType)),
        { Operand: TypeReference type } => TrapsOfUsing(type),
        _ => [],
    };

    private static IEnumerable<Trap> TrapsOfUsing(TypeReference type) => type switch
    {
        GenericInstanceType or GenericParameter => [Trap.Generic],
        ArrayType { Rank: > 1 } => [Trap.MultidimensionalArray],
        PointerType or FunctionPointerType => [Trap.Pointer],
        TypeSpecification wrapper => TrapsOfUsing(wrapper.ElementType),
        { MetadataType: MetadataType.UInt32 or MetadataType.UInt64 } => [Trap.Unsigned],
        { MetadataType: MetadataType.ValueType } when type.Resolve() is { IsEnum: false, IsPrimitive: false } => [Trap.Struct],
        _ => [],
    };

    private static bool BoxesEnum(Instruction instruction) =>
        instruction is { OpCode.Code: Code.Box or Code.Constrained, Operand: TypeReference type } && type.Resolve() is { IsEnum: true };

    private static bool TurnsObjectIntoText(Instruction instruction) =>
        instruction.Operand is MethodReference called
        && (called is { Name: "ToString", DeclaringType.Name: "Object" or "Enum" }
            || (called.DeclaringType.Name == "String" && called.Parameters.Any(p => p.ParameterType.GetElementType().Name == "Object")));

    /// <summary>nanoCLR finds an override by name and signature alone.</summary>
    private static bool HidesVirtualMethod(MethodDefinition method)
    {
        if (method.IsStatic || method.IsConstructor || (method.IsVirtual && !method.IsNewSlot))
        {
            return false;
        }

        for (var parent = method.DeclaringType.BaseType?.Resolve(); parent != null; parent = parent.BaseType?.Resolve())
        {
            if (MetadataResolver.GetMethod(parent.Methods, method) is { IsVirtual: true })
            {
                return true;
            }
        }

        return false;
    }
}
