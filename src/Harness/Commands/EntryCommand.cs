using CommandLine;
using Harness.Display;
using Harness.Entry;
using LevelLab.Text;

namespace Harness.Commands;

[Verb("entry", HelpText = "Writes the entry for the GVGAI level generation competition, for this operating system.")]
internal sealed class EntryCommand : Command
{
    [Option("out", MetaValue = "DIR", HelpText = "Where to write metagen/ and metagen.zip.")]
    public string? Out { get; set; }

    public override IReadOnlyList<string> Usage => ["entry --out DIR [--json]"];

    public override ExitStatus Run(Terminal terminal)
    {
        Expect();
        var entry = EntryPackage.Write(Out ?? throw Misuse("--out is missing"));
        terminal.Out.WriteLine(AsJson ? Json.Line(entry) : $"""
            Folder   {entry.Folder}
            Zip      {entry.Zip} ({entry.ZipBytes / 1e6:0.0} MB)
            Class    metagen.LevelGenerator
            Runs on  {entry.Platform}
            """);
        return ExitStatus.Done;
    }
}
