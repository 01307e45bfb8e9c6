using System.Reflection;
using System.Runtime.Loader;

namespace Goban.Benchmarks.Metering;

/// <summary>Loads this program a second time, on instrumented copies of the firmware.</summary>
internal sealed class MeteredContext : AssemblyLoadContext
{
    private const string FirmwarePrefix = "Goban.";

    // These refer to the firmware, so they must see the copies too.
    private static readonly string[] Hosts = ["Benchmarks", "Support", "goban"];

    private MeteredContext()
    {
    }

    /// <summary>Calls a static method of this program where the firmware is metered. Only types of .NET may cross over.</summary>
    public static TResult Run<TArgument, TResult>(Func<TArgument, TResult> method, TArgument argument)
    {
        var context = new MeteredContext();
        List<string> methods = [];
        Assembly[] firmware = [.. Directory.GetFiles(AppContext.BaseDirectory, FirmwarePrefix + "*.dll")
            .Where(path => Path.GetFileName(path).StartsWith(FirmwarePrefix, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(path => context.LoadFromStream(new MemoryStream(Instrumenter.Copy(path, methods))))];

        context.Twin(Meter.Boot)(methods.ToArray(), firmware);
        return context.Twin(method)(argument);
    }

    protected override Assembly? Load(AssemblyName assemblyName) =>
        Hosts.Contains(assemblyName.Name) ? LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, assemblyName.Name + ".dll")) : null;

    private T Twin<T>(T method)
        where T : Delegate
    {
        Module module = LoadFromAssemblyName(method.Method.Module.Assembly.GetName()).ManifestModule;
        return ((MethodInfo)module.ResolveMethod(method.Method.MetadataToken)!).CreateDelegate<T>();
    }
}
