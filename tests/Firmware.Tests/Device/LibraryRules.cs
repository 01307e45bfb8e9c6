using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Goban.Tests.Device;

/// <summary>Finds uses of strings and arrays that answer differently on nanoCLR and on .NET.</summary>
internal static class LibraryRules
{
    public static IEnumerable<Trap> TrapsOf(Instruction call, MethodBody body) => call.Operand switch
    {
        // It loses its place when it walks back over UTF-8, so "/a/é/b" has no last slash.
        MethodReference { DeclaringType.Name: "String", Name: "LastIndexOf" or "LastIndexOfAny" } => [Trap.BackwardSearch],

        // Ordinal on the device, and by culture on .NET.
        MethodReference { DeclaringType.Name: "String", Name: "Compare" or "CompareTo" } => [Trap.CultureComparison],

        // An element that is fresh or cleared is not null, and comparing it with a string crashes the runtime.
        TypeReference { MetadataType: MetadataType.String }
            when call is { OpCode.Code: Code.Newarr, Previous.OpCode.Code: not Code.Ldc_I4_0, Next.OpCode.Code: Code.Stfld or Code.Stsfld } => [Trap.UnsetStrings],
        MethodReference { DeclaringType.Name: "Array", Name: "Clear" } when ElementOf(call, 0, body) == MetadataType.String => [Trap.UnsetStrings],

        // The device throws where .NET widens.
        MethodReference { DeclaringType.Name: "Array", Name: "Copy" } copy
            when ElementOf(call, 0, body) is { } from && ElementOf(call, copy.Parameters.Count / 2, body) is { } to && from != to
                && from is not (MetadataType.Class or MetadataType.ValueType) && to is not (MetadataType.Object or MetadataType.ValueType) => [Trap.WideningCopy],
        _ => [],
    };

    /// <summary>Returns the element type of an array argument, or null where the IL does not show it plainly.</summary>
    private static MetadataType? ElementOf(Instruction call, int argument, MethodBody body)
    {
        int above = ((MethodReference)call.Operand).Parameters.Count - 1 - argument;
        for (var step = call.Previous; step?.OpCode.FlowControl is FlowControl.Next or FlowControl.Call; step = step.Previous)
        {
            if (above < Il.Pushes(step))
            {
                return (Il.TypeLeftBy(step, body) as ArrayType)?.ElementType.MetadataType;
            }

            above += Il.Pops(step) - Il.Pushes(step);
        }

        return null;
    }
}
