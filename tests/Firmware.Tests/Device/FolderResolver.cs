using Mono.Cecil;

namespace Goban.Tests.Device;

/// <summary>Finds assemblies by name in the given folders. Cecil's own resolver has special ideas about mscorlib.</summary>
internal sealed class FolderResolver(params string[] folders) : IAssemblyResolver
{
    private readonly Dictionary<string, AssemblyDefinition> _loaded = [];

    public AssemblyDefinition Load(string name)
    {
        if (!_loaded.TryGetValue(name, out var assembly))
        {
            string path = folders.Select(folder => Path.Combine(folder, name + ".dll")).First(File.Exists);
            _loaded[name] = assembly = AssemblyDefinition.ReadAssembly(path, new ReaderParameters { AssemblyResolver = this });
        }

        return assembly;
    }

    public AssemblyDefinition Resolve(AssemblyNameReference name) => Load(name.Name);

    public AssemblyDefinition Resolve(AssemblyNameReference name, ReaderParameters parameters) => Load(name.Name);

    public void Dispose()
    {
        foreach (var assembly in _loaded.Values)
        {
            assembly.Dispose();
        }
    }
}
