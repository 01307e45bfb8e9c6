using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Goban.Simulator.Commands;

/// <summary>The usual help of a command, and then more text that is laid out already.</summary>
internal sealed class HelpWithFooter(string footer) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        int exitCode = new HelpAction().Invoke(parseResult);
        parseResult.InvocationConfiguration.Output.WriteLine(footer);
        return exitCode;
    }
}
