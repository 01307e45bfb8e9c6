using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;

namespace Goban.Benchmarks.Metering;

/// <summary>What things take on the heap of a 32-bit nanoCLR, which deals in blocks of 12 bytes.</summary>
internal static class NanoSize
{
    public const int Block = 12;

    /// <summary>A typical call frame. The real size varies with the method's locals.</summary>
    public const int Frame = 204;

    private const int ArrayHeader = 24;
    private const int DelegateSize = 36;

    // Four fields, and the record of the stack that throwing adds.
    private const int ExceptionSize = 96;

    private static readonly Dictionary<Type, FieldInfo[]> Fields = [];

    /// <summary>Returns the bytes of an object itself, without what it refers to.</summary>
    public static int Of(object value) => value switch
    {
        // The characters of a literal stay in flash.
        string text => IsLiteral(text) ? Block : Blocks(Block + Encoding.UTF8.GetByteCount(text) + 1),
        Array array => Blocks(ArrayHeader + (array.GetType().GetElementType()!.IsValueType ? ByteLength(array) : array.Length * Block)),
        ValueType => 2 * Block,
        Delegate => DelegateSize,
        Exception => ExceptionSize,
        _ => Block + (FieldsOf(value.GetType()).Length * Block),
    };

    public static bool IsLiteral(string text) => ReferenceEquals(string.IsInterned(text), text);

    /// <summary>Returns a type's instance fields, with those that it inherits.</summary>
    public static FieldInfo[] FieldsOf(Type? type)
    {
        const BindingFlags Own = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
        return type == null ? [] : Fields.GetValueOrDefault(type) ?? (Fields[type] = [.. FieldsOf(type.BaseType), .. type.GetFields(Own)]);
    }

    private static int ByteLength(Array array) =>
        array.Length * RuntimeHelpers.SizeOf(array.GetType().GetElementType()!.TypeHandle);

    private static int Blocks(int bytes) => (bytes + Block - 1) / Block * Block;
}
