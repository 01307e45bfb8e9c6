using System.Reflection;
using Goban.Benchmarks.Metering;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Goban.Tests.Benchmarks;

public class MeterTests
{
    [Fact]
    public void A_loop_that_makes_garbage_is_counted_exactly_and_only_its_live_arrays_reach_the_peak()
    {
        string path = Path.GetTempFileName();
        WriteLoop(path);
        List<string> methods = [];
        var assembly = Assembly.Load(Instrumenter.Copy(path, methods));
        File.Delete(path);
        Meter.Boot([.. methods], [assembly]);
        LiveHeap.PowerOn();

        assembly.GetType("Loop")!.GetMethod("Run")!.Invoke(null, [50]);

        Assert.Equal(new MethodCost(Ops: (50 * 9) + 1, OpsWithCallees: (50 * 9) + 1, Calls: 1, Allocations: 50), Meter.Costs.Single());

        // The last array is still in its local while the next is made. Each is a header of 24 and 1,000 bytes, in blocks of 12.
        Assert.Equal((2 * 1_032) + NanoSize.Frame, LiveHeap.PeakBytes);
    }

    // static void Run(int n) { byte[] kept; do { kept = new byte[1000]; } while (--n != 0); }
    private static void WriteLoop(string path)
    {
        using var module = ModuleDefinition.CreateModule("Loop", ModuleKind.Dll);
        var type = new TypeDefinition("", "Loop", Mono.Cecil.TypeAttributes.Public, module.TypeSystem.Object);
        var method = new MethodDefinition("Run", Mono.Cecil.MethodAttributes.Public | Mono.Cecil.MethodAttributes.Static, module.TypeSystem.Void);
        method.Parameters.Add(new ParameterDefinition(module.TypeSystem.Int32));
        method.Body.Variables.Add(new VariableDefinition(new ArrayType(module.TypeSystem.Byte)));
        module.Types.Add(type);
        type.Methods.Add(method);

        ILProcessor code = method.Body.GetILProcessor();
        code.Emit(OpCodes.Ldc_I4, 1_000);
        code.Emit(OpCodes.Newarr, module.TypeSystem.Byte);
        code.Emit(OpCodes.Stloc_0);
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldc_I4_1);
        code.Emit(OpCodes.Sub);
        code.Emit(OpCodes.Dup);
        code.Emit(OpCodes.Starg_S, method.Parameters[0]);
        code.Emit(OpCodes.Brtrue_S, method.Body.Instructions[0]);
        code.Emit(OpCodes.Ret);
        module.Write(path);
    }
}
