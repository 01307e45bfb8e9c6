using Goban.Simulator.Commands;

return CommandLine.Run(args);
