using System;

// Test doubles of the part of nanoFramework.TestFramework that this suite uses.
namespace nanoFramework.TestFramework;

[AttributeUsage(AttributeTargets.Class)]
internal sealed class TestClassAttribute : Attribute;

[AttributeUsage(AttributeTargets.Method)]
internal sealed class TestMethodAttribute : Attribute;

internal static class Assert
{
    public static void AreEqual(int expected, int actual) => AreEqual(expected.ToString(), actual.ToString());

    public static void AreEqual(string expected, string actual) => IsTrue(expected == actual, "Expected <" + expected + ">, found <" + actual + ">");

    public static void Contains(string expected, string value) => IsTrue(value.IndexOf(expected) >= 0, "<" + value + "> lacks <" + expected + ">");

    public static void IsFalse(bool condition, string message = "") => IsTrue(!condition, message);

    public static void IsTrue(bool condition, string message = "")
    {
        if (!condition)
        {
            throw new InvalidOperationException("Assertion failed. " + message);
        }
    }
}

internal static class OutputHelper
{
    public static void WriteLine(string message) => Console.WriteLine(message);
}
