using System.Reflection;
using System.Runtime.Loader;
using Goban.Benchmarks.Metering;

namespace Goban.Tests.Esp32;

/// <summary>Loads these tests a second time, on an instrumented copy of the drivers and the simulated board.</summary>
internal sealed class MeteredDrivers : AssemblyLoadContext
{
    /// <summary>Calls a static method where the drivers are counted by the <see cref="Meter"/>.</summary>
    public static long[] Run(Func<string, long[]> method, string board)
    {
        var context = new MeteredDrivers();
        List<string> methods = [];
        Assembly original = typeof(Chip).Assembly;
        context.LoadFromStream(new MemoryStream(Instrumenter.Copy(original.Location, methods)));
        context.LoadFromAssemblyPath(typeof(MeteredDrivers).Assembly.Location);

        HashSet<string> drivers = [.. original.GetTypes().Where(type => type.Namespace?.StartsWith("Goban.Esp32", StringComparison.Ordinal) == true).Select(type => type.Name)];
        context.Twin(Select)([.. methods.Select(name => drivers.Contains(name.Split(' ', '.')[1]))]);
        return context.Twin(method)(board);
    }

    private static void Select(bool[] isDriver) => Meter.IsDriver = isDriver;

    private T Twin<T>(T method)
        where T : Delegate
    {
        Assembly copy = Assemblies.Single(assembly => assembly.FullName == method.Method.Module.Assembly.FullName);
        return ((MethodInfo)copy.ManifestModule.ResolveMethod(method.Method.MetadataToken)!).CreateDelegate<T>();
    }
}
