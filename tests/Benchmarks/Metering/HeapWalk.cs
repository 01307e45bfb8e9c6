using System.Reflection;

namespace Goban.Benchmarks.Metering;

/// <summary>Adds up the firmware's objects from some roots, charging each to the first field found to hold it.</summary>
internal sealed class HeapWalk
{
    private static HashSet<Type> _firmware = [];
    private static FieldInfo[] _statics = [];

    private readonly HashSet<object> _seen = new(ReferenceEqualityComparer.Instance);
    private readonly Queue<(object Value, object Holder)> _queue = new();
    private readonly List<(object Holder, int Bytes)> _found = [];

    /// <summary>Starts with the static fields.</summary>
    public HeapWalk()
    {
        Charge("(nanoCLR) static fields", _statics.Length * NanoSize.Block);
        foreach (var field in _statics.Where(field => !field.FieldType.IsValueType))
        {
            Reach(field.GetValue(null), field);
        }
    }

    /// <summary>The firmware's types. An object of the host, behind a port, is neither counted nor entered.</summary>
    public static IEnumerable<Type> Firmware
    {
        set
        {
            const BindingFlags Static = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
            _firmware = [.. value];
            _statics = [.. value.SelectMany(type => type.GetFields(Static)).Where(member => !member.IsLiteral && !member.Attributes.HasFlag(FieldAttributes.HasFieldRVA))];
        }
    }

    public int Bytes { get; private set; }

    /// <summary>The bytes by holder, largest first. A holder is named by its assembly, a space, and its type and field.</summary>
    public IEnumerable<(string Holder, int Bytes)> Holders => _found
        .GroupBy(found => NameOf(found.Holder), (name, all) => (Holder: name, Bytes: all.Sum(found => found.Bytes)))
        .OrderByDescending(holder => holder.Bytes);

    public void Charge(object holder, int bytes)
    {
        Bytes += bytes;
        _found.Add((holder, bytes));
    }

    /// <summary>Counts an object and all that it leads to, unless that is counted already.</summary>
    public void Add(object? root, string holder)
    {
        Reach(root, holder);
        while (_queue.TryDequeue(out var next))
        {
            Visit(next.Value, next.Holder);
        }
    }

    /// <summary>Lets go of the objects, so that keeping the figures does not keep them alive.</summary>
    public void Finish() => _seen.Clear();

    private static string NameOf(object holder) => holder switch
    {
        FieldInfo field => $"{NameOf(field.DeclaringType!)}.{field.Name}",
        Type type => $"{type.Assembly.GetName().Name} {type.Name}",
        _ => $"{holder}",
    };

    private void Reach(object? value, object holder)
    {
        if (value != null && _seen.Add(value))
        {
            _queue.Enqueue((value, holder));
        }
    }

    private void Visit(object value, object holder)
    {
        Type type = value.GetType();
        if (_firmware.Contains(type) && value is not (Delegate or Exception))
        {
            Charge(type, NanoSize.Of(value));
            foreach (var field in NanoSize.FieldsOf(type).Where(field => !field.FieldType.IsValueType))
            {
                Reach(field.GetValue(value), field);
            }
        }
        else if (value is string or Array or Delegate or Exception or ValueType)
        {
            Charge(holder, NanoSize.Of(value));
            foreach (object? part in value as object?[] ?? (value as Delegate)?.GetInvocationList().Select(one => one.Target) ?? [])
            {
                Reach(part, holder);
            }
        }
    }
}
