using System;

namespace Goban.Tests.OnDevice.Fixtures;

/// <summary>Files for the tests. In their text a character stands for one byte.</summary>
internal static class Samples
{
    public const string Review =
        "(;GM[1]FF[4]CA[UTF-8]SZ[9]KM[6.5]PB[Black]PW[White]XX[kept \\] as it is]\r\n"
        + ";B[ee]C[Caf\u00C3\u00A9 opening: a \\] and a \\\\.]TR[ee]LB[cc:a][gg:long]\r\n"
        + "(;W[ec];B[cd]SQ[ec]AR[aa:cc];W[gd]BM[1];B[]TB[aa:bb])\r\n"
        + "(;W[cg]C[The other way.](;B[gc]CR[cg])(;B[dg]MA[cg]DD[hh:ii])))\r\n";

    public static byte[] Bytes(string text)
    {
        char[] characters = text.ToCharArray();
        var bytes = new byte[characters.Length];
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = (byte)characters[i];
        }

        return bytes;
    }

    public static string Text(byte[] bytes)
    {
        var characters = new char[bytes.Length];
        for (int i = 0; i < bytes.Length; i++)
        {
            characters[i] = (char)bytes[i];
        }

        return new string(characters);
    }

    /// <summary>A tree with two variations at each fork and three moves between forks. A comment names each variation by its path.</summary>
    public static byte[] Tree(int depth)
    {
        var bytes = new byte[96 << depth];
        int length = Append(bytes, 0, "(;GM[1]FF[4]SZ[19]");
        length = Append(bytes, Forks(bytes, length, "", depth, new Dice(depth)), ")");
        var tree = new byte[length];
        Array.Copy(bytes, tree, length);
        return tree;
    }

    private static int Forks(byte[] bytes, int at, string path, int depth, Dice dice)
    {
        for (int branch = 0; branch < 2 && path.Length < depth; branch++)
        {
            string name = path + branch;
            at = Append(bytes, at, "(;B[" + dice.Point(19) + "]C[" + name + "];W[" + dice.Point(19) + "];B[" + dice.Point(19) + "]\n");
            at = Append(bytes, Forks(bytes, at, name, depth, dice), ")");
        }

        return at;
    }

    private static int Append(byte[] bytes, int at, string text)
    {
        byte[] added = Bytes(text);
        Array.Copy(added, 0, bytes, at, added.Length);
        return at + added.Length;
    }
}
