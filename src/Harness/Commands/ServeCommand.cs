using System.Net;
using CommandLine;
using Harness.Display;
using Harness.Input;
using Harness.Web;

namespace Harness.Commands;

[Verb("serve", HelpText = "Runs the map sketch web service until Ctrl-C.")]
internal sealed class ServeCommand : Command
{
    [Option("port", MetaValue = "P", HelpText = "The port, or 0 for any that is free.")]
    public int Port { get; set; } = 8080;

    [Option("host", MetaValue = "ADDRESS", HelpText = "The IP address to listen on. The service asks for no password.")]
    public string Host { get; set; } = "127.0.0.1";

    [Option("searches", MetaValue = "N", HelpText = "Searches that run at once, by default one for each core.")]
    public int? Searches { get; set; }

    public override IReadOnlyList<string> Usage => ["serve [--port P] [--host ADDRESS] [--searches N]"];

    public override ExitStatus Run(Terminal terminal)
    {
        Expect();
        var settings = new ServiceSettings
        {
            Port = Port is >= 0 and <= IPEndPoint.MaxPort ? Port : throw new UsageException($"--port must be from 0 to {IPEndPoint.MaxPort}."),
            Address = Host == "localhost" ? IPAddress.Loopback
                : IPAddress.TryParse(Host, out var address) ? address
                : throw new UsageException($"--host must be an IP address, such as 127.0.0.1, not '{Host}'."),
            Searches = Searches is null or >= 1 ? Searches ?? Environment.ProcessorCount : throw new UsageException("--searches must be at least 1."),
        };

        using var interruption = new Interruption(terminal.Stop);
        using var server = new WebServer(settings, terminal.Error);
        terminal.Out.WriteLine(AsJson ? Json.Line(new { server.Url }) : $"Listening on {server.Url}, described at {server.Url}/openapi.json. Ctrl-C stops it.");
        if (!IPAddress.IsLoopback(settings.Address))
        {
            terminal.Error.WriteLine("warning: anyone who can reach this address can use the service.");
        }

        interruption.Token.WaitHandle.WaitOne();
        return ExitStatus.Done;
    }
}
