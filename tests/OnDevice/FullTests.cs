using System;
using System.Reflection;
using Goban.Tests.OnDevice.Fixtures;
using nanoFramework.TestFramework;

namespace Goban.Tests.OnDevice;

/// <summary>The other classes' devices are lean. These run their tests again with spare memory.</summary>
[TestClass]
public static class FullTests
{
    [TestMethod]
    public static void The_pool_tests_pass_when_full() => Run(typeof(PoolTests));

    [TestMethod]
    public static void The_rendering_tests_pass_when_full() => Run(typeof(RenderingTests));

    [TestMethod]
    public static void The_saving_tests_pass_when_full() => Run(typeof(SavingTests));

    [TestMethod]
    public static void The_scanning_tests_pass_when_full() => Run(typeof(ScanningTests));

    [TestMethod]
    public static void The_sitting_tests_pass_when_full() => Run(typeof(SittingTests));

    private static void Run(Type tests)
    {
        int count = 0;
        Handheld.AreFull = true;
        try
        {
            foreach (MethodInfo method in tests.GetMethods())
            {
                if (method.IsPublic && method.IsStatic && method.DeclaringType == tests)
                {
                    method.Invoke(null, null);
                    count++;
                }
            }
        }
        finally
        {
            Handheld.AreFull = false;
        }

        Assert.IsTrue(count > 0);
        Report.Value("tests run when full in " + tests.Name, count);
    }
}
