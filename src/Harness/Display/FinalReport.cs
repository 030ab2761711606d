using Harness.Cluster;
using LevelLab;

namespace Harness.Display;

/// <summary>
/// The report with which a search or an experiment ends. It can be made again, so failing to write it does not fail the work.
/// </summary>
internal static class FinalReport
{
    public static void Write(Terminal terminal, string folder, Action write)
    {
        try
        {
            write();
        }
        catch (UsageException problem)
        {
            terminal.Error.WriteLine($"warning: there is no report: {problem.Message} To try again: metagen report {Shell.Quote(folder)}");
        }
    }
}
