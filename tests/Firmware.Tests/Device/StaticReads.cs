using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Goban.Tests.Device;

/// <summary>
/// nanoCLR runs every static initializer at start-up, in an order of its own. One that reaches another type's static
/// field, directly or through calls, may see it still zero.
/// </summary>
internal static class StaticReads
{
    public static IEnumerable<Violation> Check(TypeDefinition type)
    {
        var seen = type.Methods.Where(method => method.IsConstructor && method.IsStatic).ToHashSet();
        var pending = new Stack<MethodDefinition>(seen);
        while (pending.TryPop(out var method))
        {
            foreach (var instruction in method.Body.Instructions)
            {
                if (instruction is { OpCode.Code: Code.Ldsfld or Code.Ldsflda, Operand: FieldReference field } && IsInitializedElsewhere(field, type))
                {
                    yield return new Violation(Trap.StaticInitializerOrder, $"{type.FullName} reads {field.FullName}");
                }
                else if (instruction is { OpCode.FlowControl: FlowControl.Call, Operand: MethodReference called }
                    && IsOurs(called) && called.Resolve() is { HasBody: true } body && seen.Add(body))
                {
                    pending.Push(body);
                }
            }
        }
    }

    // This includes the compiler's own instance behind a lambda, which is as null as any other field.
    private static bool IsInitializedElsewhere(FieldReference field, TypeDefinition reader) =>
        field.DeclaringType.FullName != reader.FullName
        && IsOurs(field)
        && field.DeclaringType.Resolve().Methods.Any(method => method.IsConstructor && method.IsStatic);

    private static bool IsOurs(MemberReference member) => member.DeclaringType.FullName.StartsWith("Goban.", StringComparison.Ordinal);
}
