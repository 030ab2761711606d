using Harness.Commands;
using Harness.Display;
using LevelLab.Text;

return (int)CommandRunner.Run(args, Terminal.OfProcess());
