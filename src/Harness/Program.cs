using Harness.Commands;
using Harness.Display;

return (int)CommandRunner.Run(args, Terminal.OfProcess());
