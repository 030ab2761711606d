using CommandLine;
using Harness.Java;

namespace Harness.Commands;

/// <summary>The options of a command that can use the Java framework.</summary>
internal abstract class JavaCommand : Command
{
    [Option("gvgai", MetaValue = "DIR", HelpText = JavaOptions.GvgaiHelp)]
    public string? Gvgai { get; set; }

    [Option("classpath", MetaValue = "CP", HelpText = JavaOptions.ClassPathHelp)]
    public string? ClassPath { get; set; }

    protected JavaOptions Java => new(Gvgai, ClassPath);
}
