using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Goban.Tests.Device;

/// <summary>
/// On nanoCLR a <c>long</c> made from a byte, a char or a constant such as 0xFFFFFFFF stays unsigned. Only <c>&gt;&gt;</c>,
/// <c>/</c> and <c>%</c> heed that, so these three are refused on a <c>long</c>, and all else works.
/// </summary>
internal static class LongRules
{
    public static IEnumerable<Trap> TrapsOf(MethodBody body)
    {
        // Each stack says of each of its values whether it is a long. IL lets one pass in order find them all.
        Dictionary<Instruction, bool[]> arriving = body.ExceptionHandlers
            .Where(handler => handler.HandlerType is ExceptionHandlerType.Catch or ExceptionHandlerType.Filter)
            .SelectMany(handler => new[] { handler.HandlerStart, handler.FilterStart })
            .OfType<Instruction>()
            .ToDictionary(start => start, _ => new[] { false });
        bool[] stack = [];
        foreach (var step in body.Instructions)
        {
            stack = arriving.GetValueOrDefault(step, stack);
            int kept = Math.Max(0, stack.Length - Il.Pops(step));
            bool takesLong = kept < stack.Length && stack[kept];
            if (takesLong && step.OpCode.Code is Code.Shr or Code.Div or Code.Rem)
            {
                yield return Trap.LongSign;
            }

            stack = [.. stack[..kept], .. Enumerable.Repeat(LeavesLong(step, takesLong, body), Il.Pushes(step))];
            foreach (var target in step.Operand switch { Instruction one => [one], Instruction[] many => many, _ => [] })
            {
                arriving[target] = stack;
            }

            stack = step.OpCode.FlowControl is FlowControl.Branch or FlowControl.Return or FlowControl.Throw ? [] : stack;
        }
    }

    private static bool LeavesLong(Instruction step, bool takesLong, MethodBody body) => step.OpCode.Code switch
    {
        Code.Dup or (>= Code.Add and <= Code.Not) => takesLong,
        Code.Unbox_Any or Code.Ldobj or Code.Ldelem_Any => ((TypeReference)step.Operand).MetadataType == MetadataType.Int64,
        Code.Ldloca or Code.Ldloca_S or Code.Ldarga or Code.Ldarga_S or Code.Ldflda or Code.Ldsflda => false,
        _ => step.OpCode.StackBehaviourPush == StackBehaviour.Pushi8 || Il.TypeLeftBy(step, body)?.MetadataType == MetadataType.Int64,
    };
}
