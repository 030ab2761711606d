using System.Net;
using CommandLine;
using Harness.Display;
using Harness.Web;
using LevelLab;
using LevelLab.Pictures;
using LevelLab.Text;

namespace Harness.Commands;

[Verb("serve", HelpText = "Serves the page to generate, play, edit and vote on levels, and the HTTP API, until Ctrl-C.")]
internal sealed class ServeCommand : Command
{
    [Option("port", MetaValue = "P", HelpText = "The port, or 0 for any that is free.")]
    public int Port { get; set; } = 8080;

    [Option("host", MetaValue = "ADDRESS", HelpText = "The IP address to listen on. The service asks for no password.")]
    public string Host { get; set; } = "127.0.0.1";

    [Option("searches", MetaValue = "N", HelpText = "Searches that run at once, by default one for each core.")]
    public int? Searches { get; set; }

    [Option("sprites", MetaValue = "DIR", HelpText = "Draw with the art in GVGAI's sprites/ folder.")]
    public string? Sprites { get; set; }

    [Option("experiment", MetaValue = "DIR", HelpText = "Hold a blind vote on the levels of this experiment, and store the votes there.")]
    public string? Experiment { get; set; }

    [Option("allow-host", MetaValue = "A,B,...", HelpText = "Further host names under which the service may be reached.")]
    public string? AllowHost { get; set; }

    [Option("allow-origin", MetaValue = "URL,...",
        HelpText = "Sites whose pages may call the sketch service, such as https://example.org.")]
    public string? AllowOrigin { get; set; }

    public override IReadOnlyList<string> Usage => ["serve [--port P] [--sprites DIR] [--experiment DIR] [OPTIONS]"];

    public override ExitStatus Run(Terminal terminal)
    {
        Expect();
        var settings = new ServiceSettings
        {
            Port = Port is >= 0 and <= IPEndPoint.MaxPort
                ? Port
                : throw new UsageException($"--port must be from 0 to {IPEndPoint.MaxPort}."),
            Address = Host == "localhost" ? IPAddress.Loopback
                : IPAddress.TryParse(Host, out var address) ? address
                : throw new UsageException($"--host must be an IP address, such as 127.0.0.1, not '{Host}'."),
            Searches = Searches is null or >= 1
                ? Searches ?? Environment.ProcessorCount
                : throw new UsageException("--searches must be at least 1."),
            Sprites = Sprites,
            Experiment = Experiment is null ? null : LevelLab.Experiments.Experiment.Read(Experiment).Folder,
            AllowedHosts = AllowHost?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [],
            AllowedOrigins =
                [.. (AllowOrigin ?? "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(Origin)],
        };
        if (Sprites is not null)
        {
            // A wrong folder is reported now, and not at the first picture.
            new SpriteArt(Sprites).Dispose();
        }

        using var interruption = new Interruption(terminal.Stop);
        using var server = new WebServer(settings, terminal.Error);
        terminal.Out.WriteLine(AsJson
            ? Json.Line(new { server.Url })
            : $"Open {server.Url} in a browser. The API is described at /openapi.json. Ctrl-C stops it.");
        if (!IPAddress.IsLoopback(settings.Address))
        {
            terminal.Error.WriteLine("warning: anyone who can reach this address can use the service.");
        }

        interruption.Token.WaitHandle.WaitOne();
        return ExitStatus.Done;
    }

    /// <summary>As browsers write it.</summary>
    private static string Origin(string url) =>
        Uri.TryCreate(url, UriKind.Absolute, out Uri? site) && site is { Scheme: "http" or "https", PathAndQuery: "/" }
            ? $"{site.Scheme}://{site.Authority}"
            : throw new UsageException($"--allow-origin takes a site's scheme and host, such as https://example.org, not '{url}'.");
}
