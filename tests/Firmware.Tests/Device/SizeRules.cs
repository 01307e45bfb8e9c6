using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Goban.Tests.Device;

/// <summary>Finds what outgrows the 8-bit counts and 16-bit offsets of nanoFramework's assembly format.</summary>
internal static class SizeRules
{
    private const int MaxCount = 255;
    private const int MaxLocals = 250;
    private const int MaxTable = 65_000;

    public static IEnumerable<Violation> Check(ModuleDefinition module)
    {
        var types = module.GetTypes().ToList();
        var bodies = types.SelectMany(type => type.Methods).Where(method => method.HasBody).Select(method => method.Body).ToList();
        return types.SelectMany(type => Over(Trap.TooManyMembers, type.FullName, LargestMemberCount(type), MaxCount))
            .Concat(bodies.SelectMany(Check))
            .Concat(Over(Trap.TooMuchBytecode, module.Name, bodies.Sum(ConvertedSize), MaxTable))
            .Concat(Over(Trap.TooManyStrings, module.Name, StringBytes(module, types, bodies), MaxTable))
            .Concat(Over(Trap.TooManyArrayLiterals, module.Name, types.SelectMany(type => type.Fields).Sum(field => field.InitialValue.Length), MaxTable));
    }

    private static IEnumerable<Violation> Check(MethodBody body)
    {
        string name = body.Method.FullName;
        int cases = body.Instructions.Select(instruction => (instruction.Operand as Instruction[])?.Length ?? 0).DefaultIfEmpty().Max();

        // A jump is a signed 16-bit distance, so none can fail in a method that is shorter than that.
        return Over(Trap.TooManyCases, name, cases, MaxCount)
            .Concat(Over(Trap.TooManyLocals, name, body.Variables.Count, MaxLocals))
            .Concat(Over(Trap.LongJump, name, ConvertedSize(body), short.MaxValue));
    }

    private static IEnumerable<Violation> Over(Trap trap, string where, int size, int limit) =>
        size > limit ? [new Violation(trap, $"{where} has {size}, and the limit is {limit}")] : [];

    private static int LargestMemberCount(TypeDefinition type) =>
        type.Methods.CountBy(method => (method.IsStatic, method.IsVirtual)).Select(kind => kind.Value)
            .Concat(type.Fields.Where(field => !field.IsLiteral).CountBy(field => field.IsStatic).Select(kind => kind.Value))
            .DefaultIfEmpty()
            .Max();

    /// <summary>The metadata processor shortens tokens and jumps to 2 bytes, and adds 12 for an exception handler.</summary>
    private static int ConvertedSize(MethodBody body) =>
        (body.ExceptionHandlers.Count * 12) + body.Instructions.Sum(instruction => instruction.Operand switch
        {
            Instruction[] cases => 2 + (2 * cases.Length),
            MemberReference or string => instruction.OpCode.Size + 2,
            Instruction when instruction.OpCode.OperandType == OperandType.InlineBrTarget => 3,
            _ => instruction.GetSize(),
        });

    /// <summary>Literals and names share one table, in UTF-8 with a closing zero.</summary>
    private static int StringBytes(ModuleDefinition module, List<TypeDefinition> types, List<MethodBody> bodies) =>
        bodies.SelectMany(body => body.Instructions).Select(instruction => instruction.Operand).OfType<string>()
            .Concat(types.SelectMany(type => type.Methods.Concat<MemberReference>(type.Fields.Where(field => !field.IsLiteral)).Append(type)).Select(member => member.Name))
            .Concat(module.GetMemberReferences().Concat(module.GetTypeReferences()).Select(member => member.Name))
            .Distinct()
            .Sum(text => System.Text.Encoding.UTF8.GetByteCount(text) + 1);
}
