using CommandLine;
using Harness.Display;
using Harness.Entry;
using JavaBridge.Entry;
using LevelLab.Text;

namespace Harness.Commands;

[Verb("entry", HelpText = "Writes the entry for the GVGAI level generation competition.")]
internal sealed class EntryCommand : Command
{
    [Option("out", MetaValue = "DIR", HelpText = "Where to write the package's folder and its zip.")]
    public string? Out { get; set; }

    [Option("package", MetaValue = "NAME", HelpText = "The Java package, which GVGAI wants named after the entrant.")]
    public string Package { get; set; } = EntrySource.DefaultPackage;

    [Option("platform", MetaValue = "RID,...",
        HelpText = "The systems to run on, such as linux-x64,win-x64,osx-arm64. Needs NuGet. Default: this one, offline.")]
    public string? Platform { get; set; }

    [Option("native", HelpText = "Compile the build for this machine's platform ahead of time, to one small file. Needs a C compiler.")]
    public bool Native { get; set; }

    public override IReadOnlyList<string> Usage => ["entry --out DIR [--package NAME] [--platform RID,... [--native]] [--json]"];

    public override ExitStatus Run(Terminal terminal)
    {
        Expect();
        string parent = Out ?? throw Misuse("--out is missing");
        var platforms = Platform?.Split(',', StringSplitOptions.TrimEntries).Select(name =>
            OneOf(PlatformBuild.Platforms, name, "platform"))
            ?? [];
        var entry = Checked(() => EntryPackage.Write(parent, Package, PlatformBuild.For(platforms, Native), terminal.Error));
        terminal.Out.WriteLine(AsJson ? Json.Line(entry) : $"""
            Folder   {entry.Folder}
            Zip      {entry.Zip} ({entry.ZipBytes / 1e6:0.0} MB)
            Class    {entry.Class}
            Runs on  {entry.Platform}
            """);
        return ExitStatus.Done;
    }
}
