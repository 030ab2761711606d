using Spectre.Console;

namespace Harness.Display;

/// <summary>A command's surroundings: results go to <paramref name="Out"/>, progress and warnings to <paramref name="Error"/>.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error)
{
    /// <summary>Whether a person's screen shows <see cref="Out"/>, so that it may have colours.</summary>
    public bool OutIsScreen { get; init; }

    /// <summary>Whether a person's screen shows <see cref="Error"/>, so that it may be redrawn in place.</summary>
    public bool ErrorIsScreen { get; init; }

    /// <summary>Stops a search as Ctrl-C does.</summary>
    public CancellationToken Stop { get; init; }

    public static Terminal OfProcess()
    {
        bool capable = Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new Terminal(Console.Out, Console.Error)
        {
            OutIsScreen = capable && !Console.IsOutputRedirected,
            ErrorIsScreen = capable && !Console.IsErrorRedirected,
        };
    }

    public IAnsiConsole RichOut() => Rich(Out, OutIsScreen);

    public IAnsiConsole RichError() => Rich(Error, ErrorIsScreen);

    private static IAnsiConsole Rich(TextWriter writer, bool isScreen)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = isScreen ? AnsiSupport.Yes : AnsiSupport.No,
            ColorSystem = isScreen ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Interactive = isScreen ? InteractionSupport.Yes : InteractionSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (!isScreen)
        {
            // A file or a pipe has no right edge to wrap at.
            console.Profile.Width = short.MaxValue;
        }

        return console;
    }
}
