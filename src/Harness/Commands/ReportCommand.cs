using CommandLine;
using Harness.Display;
using LevelLab.Reports;
using LevelLab.Text;

namespace Harness.Commands;

[Verb("report", HelpText = "Rebuilds the report of a run or an experiment from what it has stored.")]
internal sealed class ReportCommand : Command
{
    public override IReadOnlyList<string> Usage => ["report DIR [--json]"];

    public override ExitStatus Run(Terminal terminal)
    {
        string page = Report.Write(Expect("DIR")[0]);
        terminal.Out.WriteLine(AsJson ? Json.Line(new { Report = page }) : page);
        return ExitStatus.Done;
    }
}
