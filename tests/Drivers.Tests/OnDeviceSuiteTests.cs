using System.Reflection;

namespace Goban.Tests.Esp32;

/// <summary>Runs the on-device suite on .NET, and writes the report that <c>build.ps1 test-device</c> holds nanoCLR to.</summary>
public sealed class OnDeviceSuiteTests
{
    private static readonly Dictionary<string, MethodInfo> Methods = typeof(OnDevice.RulesTests).Assembly.GetExportedTypes()
        .SelectMany(type => type.GetMethods())
        .Where(method => method.CustomAttributes.Any(attribute => attribute.AttributeType.Name == "TestMethodAttribute"))
        .ToDictionary(method => $"{method.DeclaringType}.{method.Name}");

    public static TheoryData<string> Names => [.. Methods.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Passes_on_dotnet(string name)
    {
        TextWriter console = Console.Out;
        using var report = new StringWriter();
        Console.SetOut(report);
        try
        {
            Methods[name].CreateDelegate<Action>()();
        }
        finally
        {
            Console.SetOut(console);
        }

        if (Environment.GetEnvironmentVariable("ON_DEVICE_REPORT") is { } path)
        {
            File.AppendAllText(path, $"{report}Test passed,{name}\n");
        }
    }
}
