using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Goban.Tests.Device;

/// <summary>What an instruction does to the evaluation stack.</summary>
internal static class Il
{
    public static TypeReference? TypeLeftBy(Instruction load, MethodBody body) => load switch
    {
        { Operand: FieldReference field } => field.FieldType,
        { Operand: MethodReference getter } => getter.ReturnType,
        { Operand: VariableDefinition local } => local.VariableType,
        { Operand: ParameterDefinition parameter } => parameter.ParameterType,
        { OpCode.Code: >= Code.Ldloc_0 and <= Code.Ldloc_3 } => body.Variables[load.OpCode.Code - Code.Ldloc_0].VariableType,
        { OpCode.Code: >= Code.Ldarg_0 and <= Code.Ldarg_3 } =>
            body.Method.Parameters.ElementAtOrDefault(load.OpCode.Code - Code.Ldarg_0 - (body.Method.HasThis ? 1 : 0))?.ParameterType,
        _ => null,
    };

    public static int Pushes(Instruction step) => step.OpCode.StackBehaviourPush == StackBehaviour.Varpush
        ? (((MethodReference)step.Operand).ReturnType.MetadataType == MetadataType.Void ? 0 : 1)
        : Count(step.OpCode.StackBehaviourPush);

    public static int Pops(Instruction step) => step.Operand is MethodReference called && step.OpCode.StackBehaviourPop == StackBehaviour.Varpop
        ? called.Parameters.Count + (called.HasThis && step.OpCode.Code != Code.Newobj ? 1 : 0)
        : Count(step.OpCode.StackBehaviourPop);

    // Cecil names a behaviour by its values, such as Popref_popi.
    private static int Count(StackBehaviour behaviour) =>
        behaviour is StackBehaviour.Pop0 or StackBehaviour.Push0 ? 0 : behaviour.ToString().Split('_').Length;
}
