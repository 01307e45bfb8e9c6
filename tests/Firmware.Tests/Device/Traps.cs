namespace Goban.Tests.Device;

// The samples are read as IL and never run, and are bad on purpose.
#pragma warning disable CA1812, CA1822, CA1814, CA1852, CA1305, CA1310, CS0649

/// <summary>Code that falls into each trap. A sample's name is its <see cref="Trap"/>, and a word after an underscore.</summary>
internal static class Traps
{
    internal class Generic_Unused<T>;

    internal class Generic_Method
    {
        public T Same<T>(T value) => value;
    }

    internal class Generic_Call
    {
        public int[] None() => Array.Empty<int>();
    }

    internal class Generic_Delegate
    {
        public Func<int>? Answer;
    }

    internal class MultidimensionalArray_New
    {
        public object Grid() => new int[2, 2];
    }

    internal class StackAlloc_Bytes
    {
        public int Length(int count) => (stackalloc byte[count]).Length;
    }

    internal interface IDefaultInterfaceMethod_Body
    {
        int One() => 1;
    }

    internal struct Struct_Declared;

    internal class Struct_Argument
    {
        public int Hours(TimeSpan time) => time.Hours;
    }

    internal class Unsigned_Field
    {
        public uint Bits;

        public int High() => (int)Bits >> 4;
    }

    internal class Unsigned_Long
    {
        public bool IsHigh(ulong bits) => bits > 1;
    }

    internal class LongSign_Shift
    {
        public int Half(byte value) => (int)(((long)value - 300) >> 1);
    }

    internal class LongSign_Quotient
    {
        public long Third(long[] values, bool first) => values[first ? 0 : 1] / 3;
    }

    internal class LongSign_Remainder
    {
        public long Bits;

        public long Rest(bool own, long other) => (own ? Bits : other) % 7;
    }

    internal class CheckedArithmetic_Sum
    {
        public int Twice(int value) => checked(value + value);
    }

    internal class HiddenVirtualMethod_New
    {
        public new string ToString() => "hidden";
    }

    internal class EnumAsText_ToString
    {
        public string Name(Trap trap) => trap.ToString();
    }

    internal class EnumAsText_Format
    {
        public string Name(Trap trap) => string.Format("a {0}", trap);
    }

    internal class NulOrSurrogateInString_Nul
    {
        public string Text() => "a\0b";
    }

    internal class NulOrSurrogateInString_Pair
    {
        public string Text() => "\U0001F600";
    }

    internal class StaticInitializerOrder_Direct
    {
        public static readonly int Count = Harmless.Table.Length;
    }

    internal class StaticInitializerOrder_ThroughCall
    {
        public static readonly int First = Harmless.At(0);
    }

    internal class BackwardSearch_Slash
    {
        public int Slash(string path) => path.LastIndexOf('/');
    }

    internal class CultureComparison_Names
    {
        public int Order(string one, string other) => one.CompareTo(other);
    }

    internal class UnsetStrings_Field
    {
        public readonly string[] Names = new string[2];
    }

    internal class UnsetStrings_Cleared
    {
        public void Forget(string[] names) => Array.Clear(names, 0, names.Length);
    }

    internal class WideningCopy_BytesToChars
    {
        public void Widen(byte[] bytes, char[] text, int at) => Array.Copy(bytes, at + 1, text, Harmless.At(at), 2);
    }

    /// <summary>Calls an init accessor of another assembly.</summary>
    internal class ForeignInit
    {
        public object Schema() => new System.Text.Json.Schema.JsonSchemaExporterOptions { TreatNullObliviousAsNonNullable = true };
    }

    /// <summary>What looks like a trap, and works.</summary>
    internal class Harmless
    {
        public static readonly int[] Table = [1, 2, 3, 4];

        public static int At(int index) => (uint)index < (uint)Table.Length ? Table[index] >>> 1 : 0;

        public override string ToString() => Table.Length.ToString();

        public static long Dilate(long[] rows, int at) => (rows[at >> 1] << 1) | (rows[at / 2] >>> 1) | (0xFFFFFFFF & -rows[0]);

        public static int Lane(long lanes, byte weight) => (int)((lanes * weight) >>> 32) >> 16;

        public int[][] Jagged() => [Table, Table];

        public void Shift(int[] into, string[] names) => Array.Copy(Table, 1, into, 0, names.Length);
    }
}
